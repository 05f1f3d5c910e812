package org.taxlab.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record, with a {@link Field} for each of its components. It takes one apart and builds one. */
@Internal
public final class Group implements Shape {
  private final Class<? extends Record> type;
  private final List<Field> fields;
  private final List<RecordComponent> components;
  private final List<String> names;
  private final Constructor<? extends Record> constructor;

  /** The fields come in the order in which a file has them. */
  Group(Class<? extends Record> type, Field... fields) {
    this.type = type;
    this.fields = List.of(fields);
    components = List.of(type.getRecordComponents());
    names = components.stream().map(RecordComponent::getName).toList();
    List<String> described = Arrays.stream(fields).map(Field::name).sorted().toList();
    if (!described.equals(names.stream().sorted().toList())) {
      throw new IllegalArgumentException(type + " has " + names + ", but describes " + described);
    }
    try {
      constructor =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Every record has a canonical constructor", e);
    }
  }

  /** How a file names this record among the variants of a {@link Shape.OneOf}. */
  public String name() {
    return type.getSimpleName().toLowerCase(Locale.ROOT);
  }

  public List<Field> fields() {
    return fields;
  }

  public Optional<Field> field(String name) {
    return fields.stream().filter(field -> field.name().equals(name)).findFirst();
  }

  public @Nullable Object get(Object record, Field field) {
    try {
      return components.get(names.indexOf(field.name())).getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot read " + field.name() + " of " + type, e);
    }
  }

  /**
   * The record with these values, one for each of {@link #fields()}.
   *
   * @throws InvalidInputException if the record refuses them
   */
  public Object build(List<@Nullable Object> values) {
    @Nullable Object[] arguments = new Object[names.size()];
    for (int i = 0; i < fields.size(); i++) {
      arguments[names.indexOf(fields.get(i).name())] = values.get(i);
    }
    try {
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot build " + type, e);
    }
  }

  boolean describes(Object value) {
    return type.isInstance(value);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.group(this);
  }
}
