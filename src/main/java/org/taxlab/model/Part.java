package org.taxlab.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A way to read, and to replace, something nested in an immutable scenario. */
record Part<T>(String path, Function<Scenario, T> get, BiFunction<Scenario, T, Scenario> set) {

  static final Part<Scenario> WHOLE = new Part<>("", whole -> whole, (whole, changed) -> changed);

  /** The part under the field {@code name} of this one. */
  <U> Part<U> field(String name, Function<T, U> read, BiFunction<T, U, T> replace) {
    return nested(path.isEmpty() ? name : path + "." + name, read, replace);
  }

  <U> Part<U> nested(String fullPath, Function<T, U> read, BiFunction<T, U, T> replace) {
    return new Part<>(
        fullPath,
        get.andThen(read),
        (scenario, value) -> set.apply(scenario, replace.apply(get.apply(scenario), value)));
  }

  static <E> Part<E> element(Part<List<E>> list, int index) {
    return list.nested(
        Checks.element(list.path(), index),
        values -> values.get(index),
        (values, value) -> {
          List<E> changed = new ArrayList<>(values);
          changed.set(index, value);
          return changed;
        });
  }
}
