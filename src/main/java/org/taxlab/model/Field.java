package org.taxlab.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one description of a part of a scenario. Files, their schema, the form, sweeps, differences
 * and the manual's table are all made from it.
 *
 * @param name of the record's component, and of the field in a file
 * @param absent the value of a field that a file leaves out
 */
@Internal
public record Field(
    String name,
    String label,
    String help,
    Shape shape,
    Presence presence,
    @Nullable Object absent,
    Offer offer) {

  /** Whether a file must have the field. */
  public enum Presence {
    REQUIRED,
    /** May be left out, but is always written. */
    DEFAULTED,
    /** Left out while it has its default. */
    OPTIONAL
  }

  /**
   * How the form offers a field.
   *
   * @param sliderEnd where its slider ends at first; 0 folds the field away instead
   * @param prompt beside the box that switches it on; empty for a field without one
   * @param start its value once switched on. For a list, the entry that all have while it is off
   */
  public record Offer(double sliderEnd, String prompt, @Nullable Object start) {}

  static Field of(String name, String label, String help, Shape shape) {
    return new Field(name, label, help, shape, Presence.REQUIRED, null, new Offer(0, "", null));
  }

  static Field number(Quantity quantity) {
    return of(quantity, new Shape.Amount(quantity));
  }

  static Field numbers(Quantity quantity, Axis axis) {
    return of(quantity, new Shape.Sequence(new Shape.Amount(quantity), axis));
  }

  static Field table(Quantity quantity, Axis rows, Axis columns) {
    return of(quantity, new Shape.Table(quantity, rows, columns));
  }

  static Field choice(String name, String label, String help, Class<? extends Enum<?>> type) {
    return of(name, label, help, new Shape.Choice(List.of(type.getEnumConstants())));
  }

  static Field response(String label) {
    String help =
        "A factor from 0 to 1 on the rate, by the compliant share: points joined by straight lines. A repeated share is a step.";
    return of("response", label, help, new Shape.Curve()).optional(Response.NONE);
  }

  /** A {@link JumpSize}. */
  static Field size(Quantity quantity) {
    Shape share = new Shape.Amount(quantity);
    Shape shape = new Shape.Amount(Quantity.BETA_SHAPE);
    Group fixed = new Group(JumpSize.Fixed.class, of("value", "", "", share));
    Group uniform =
        new Group(
            JumpSize.Uniform.class,
            of("min", "lowest", "Drawn anew each time, evenly between these.", share),
            of("max", "highest", "", share));
    Group beta =
        new Group(
            JumpSize.Beta.class,
            of("alpha", "alpha", Quantity.BETA_SHAPE.help(), shape),
            of("beta", "beta", "", shape));
    String help = "The same at every event, or drawn at random each time.";
    return of(quantity, new Shape.OneOf("distribution", help, fixed, List.of(uniform, beta)));
  }

  static Field of(Quantity quantity, Shape shape) {
    String path = quantity.path();
    return of(path.substring(path.lastIndexOf('.') + 1), quantity.label(), quantity.help(), shape);
  }

  Field optional(@Nullable Object whenAbsent) {
    return new Field(name, label, help, shape, Presence.OPTIONAL, whenAbsent, offer);
  }

  Field defaulted(Object whenAbsent) {
    return new Field(name, label, help, shape, Presence.DEFAULTED, whenAbsent, offer);
  }

  Field slider(double end) {
    return new Field(name, label, help, shape, presence, absent, new Offer(end, "", null));
  }

  /** Optional, and switched on and off in the form. */
  Field switched(String prompt, @Nullable Object start) {
    Object off = shape instanceof Shape.Sequence ? List.of() : null;
    return new Field(name, label, help, shape, Presence.OPTIONAL, off, new Offer(0, prompt, start));
  }

  public boolean isRequired() {
    return presence == Presence.REQUIRED;
  }

  /** Whether a file leaves the field out while it has this value. */
  public boolean isLeftOut(Object value) {
    boolean bothZero = value.equals(-0.0) && Double.valueOf(0).equals(absent);
    return presence == Presence.OPTIONAL && (value.equals(absent) || bothZero);
  }

  public boolean isSwitched() {
    return !offer.prompt().isEmpty();
  }

  /** What its numbers measure; null unless it holds numbers of one kind. */
  public @Nullable Quantity quantity() {
    return quantityOf(shape);
  }

  public String labelWithSymbol() {
    Quantity quantity = quantity();
    return quantity == null ? label : (label + " " + quantity.symbol()).strip();
  }

  static @Nullable Quantity quantityOf(Shape shape) {
    if (shape instanceof Shape.Sequence sequence) {
      return quantityOf(sequence.element());
    } else if (shape instanceof Shape.OneOf variants) {
      return variants.plainField().quantity();
    } else if (shape instanceof Shape.Table table) {
      return table.quantity();
    } else if (shape instanceof Shape.Factors) {
      return Quantity.FACTOR;
    }
    return shape instanceof Shape.Amount amount ? amount.quantity() : null;
  }
}
