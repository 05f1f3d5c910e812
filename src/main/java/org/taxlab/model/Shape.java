package org.taxlab.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * What kind of value a {@link Field} holds. Files, their schema and the form each have a {@link
 * Visitor}, so the compiler lists what a new kind of value needs.
 */
@Internal
public sealed interface Shape
    permits Group,
        Shape.Amount,
        Shape.Whole,
        Shape.Text,
        Shape.Choice,
        Shape.Sequence,
        Shape.Table,
        Shape.OneOf,
        Shape.Curve,
        Shape.Factors {

  <R> R accept(Visitor<R> visitor);

  /** Does one thing for each kind of value. */
  interface Visitor<R> {
    R amount(Quantity quantity);

    R whole();

    R text(int longest);

    R choice(List<? extends Enum<?>> options);

    R sequence(Sequence sequence);

    R table(Table table);

    R group(Group group);

    R oneOf(OneOf variants);

    R curve();

    R factors();
  }

  /** A {@code double}, or an {@code int} where the quantity counts something. */
  record Amount(Quantity quantity) implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.amount(quantity);
    }
  }

  /** Any {@code long}. */
  record Whole() implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.whole();
    }
  }

  /** Words for people, which change no result. */
  record Text(int longest) implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.text(longest);
    }
  }

  /** A constant of an enum. */
  record Choice(List<? extends Enum<?>> options) implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choice(options);
    }
  }

  /** A {@link List}. */
  record Sequence(Shape element, Axis axis) implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sequence(this);
    }
  }

  /** A {@link Matrix}. */
  record Table(Quantity quantity, Axis rows, Axis columns) implements Shape {
    public Sequence row() {
      return new Sequence(new Amount(quantity), columns);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.table(this);
    }
  }

  /**
   * One of several records.
   *
   * @param tag the field in which a file names the variant
   * @param help explains the choice between them
   * @param plain a record of one field, which a file gives as that field's value alone
   */
  record OneOf(String tag, String help, Group plain, List<Group> tagged) implements Shape {
    public List<Group> all() {
      return Stream.concat(Stream.of(plain), tagged.stream()).toList();
    }

    public Group variantOf(Object value) {
      return all().stream().filter(group -> group.describes(value)).findFirst().orElseThrow();
    }

    public Field plainField() {
      return plain.fields().get(0);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.oneOf(this);
    }
  }

  /** A {@link Response}. */
  record Curve() implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.curve();
    }
  }

  /** A {@link java.util.Map} from the path of a parameter to a factor on it. */
  record Factors() implements Shape {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.factors();
    }
  }
}
