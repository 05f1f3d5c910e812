package org.taxlab.jobs;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.taxlab.model.Internal;

/** Estimates the memory behind a result: records, collections, text and arrays of numbers. */
@Internal
public final class Footprint {

  /** An object's header, a few fields and the reference to it. */
  private static final int BYTES_PER_OBJECT = 48;

  /** Only the application's own classes are opened, so no walk strays into a framework. */
  private static final ClassValue<List<Field>> REFERENCES =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          ReflectionUtils.doWithFields(
              type,
              fields::add,
              field ->
                  field.getDeclaringClass().getName().startsWith("org.taxlab.")
                      && !Modifier.isStatic(field.getModifiers())
                      && !field.getType().isPrimitive()
                      && field.trySetAccessible());
          return fields;
        }
      };

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> pending = new ArrayDeque<>();

  private Footprint() {}

  public static long bytesOf(Object... roots) {
    Footprint walk = new Footprint();
    walk.reach(roots);
    long bytes = 0;
    while (!walk.pending.isEmpty()) {
      bytes += BYTES_PER_OBJECT + walk.open(walk.pending.pop());
    }
    return bytes;
  }

  private void reach(@Nullable Object object) {
    if (object != null && seen.add(object)) {
      pending.push(object);
    }
  }

  /** Reaches what the object refers to, and returns the bytes of its own bulk data. */
  private long open(Object object) {
    if (object instanceof Object[] items) {
      Arrays.stream(items).forEach(this::reach);
    } else if (object.getClass().isArray()) {
      return (long) Double.BYTES * Array.getLength(object);
    } else if (object instanceof String text) {
      return (long) Character.BYTES * text.length();
    } else if (object instanceof Collection<?> items) {
      items.forEach(this::reach);
    } else if (object instanceof Map<?, ?> map) {
      map.keySet().forEach(this::reach);
      map.values().forEach(this::reach);
    } else if (object instanceof Optional<?> optional) {
      optional.ifPresent(this::reach);
    } else {
      REFERENCES
          .get(object.getClass())
          .forEach(field -> reach(ReflectionUtils.getField(field, object)));
    }
    return 0;
  }
}
