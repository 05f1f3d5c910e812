package org.taxlab.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A timed reform, in force for {@code at ≤ t < until}. Each part that is given replaces the one in
 * force, and then the factors multiply. The {@link Scenario} checks it, so that a refusal names its
 * position.
 *
 * @param taxRates empty to keep the rates in force
 * @param until {@link #NEVER} for a reform that lasts
 * @param scale factors by the path of a parameter, such as {@code audit.intensity}
 */
public record Change(
    double at,
    @Nullable Audit audit,
    @Nullable Imitation imitation,
    List<Double> taxRates,
    double until,
    Map<String, Double> scale) {

  public static final double NEVER = Double.POSITIVE_INFINITY;

  /** The parts in which factors may apply. */
  @Internal
  public static final List<String> SCALABLE =
      List.of("audit", "imitation", Quantity.TAX_RATE.path());

  @Internal
  public static final Group SHAPE =
      new Group(
          Change.class,
          Field.number(Quantity.CHANGE_TIME),
          Field.number(Quantity.CHANGE_END).optional(NEVER),
          Field.of("audit", "Audits", "Replaces the audits in force.", Audit.SHAPE)
              .switched("Replace the audits", null),
          Field.of("imitation", "Imitation", "Replaces the imitation in force.", Imitation.SHAPE)
              .switched("Replace the imitation", null),
          Field.numbers(Quantity.TAX_RATE, Axis.CLASS).switched("Replace the tax rates", null),
          Field.of(Quantity.FACTOR, new Shape.Factors()).optional(Map.of()));

  public Change {
    taxRates = List.copyOf(taxRates);
    // Sorted, so that equal reforms multiply in the same order and are written alike.
    scale = Collections.unmodifiableMap(new TreeMap<>(scale));
  }

  /** A reform that replaces parts for good. */
  public Change(
      double at, @Nullable Audit audit, @Nullable Imitation imitation, List<Double> taxRates) {
    this(at, audit, imitation, taxRates, NEVER, Map.of());
  }

  /** A reform that multiplies what is in force for a while. */
  public static Change scaling(double at, double until, Map<String, Double> scale) {
    return new Change(at, null, null, List.of(), until, scale);
  }

  /** Whether it has an {@link #until()}. */
  public boolean ends() {
    return until != NEVER;
  }

  /** Whether it changes nothing. */
  boolean isIdle() {
    return audit == null && imitation == null && taxRates.isEmpty() && scale.isEmpty();
  }

  /** A copy that leaves one of {@link #SCALABLE} alone. */
  Change without(String part) {
    Map<String, Double> others = new TreeMap<>(scale);
    others.keySet().removeIf(path -> Place.holds(part, path));
    return new Change(
        at,
        part.equals("audit") ? null : audit,
        part.equals("imitation") ? null : imitation,
        part.equals(Quantity.TAX_RATE.path()) ? List.of() : taxRates,
        until,
        others);
  }

  /** Whether it gives, whole, the part that holds the parameter with this path. */
  @Internal
  public boolean replaces(String path) {
    return (audit != null && Place.holds("audit", path))
        || (imitation != null && Place.holds("imitation", path))
        || (!taxRates.isEmpty() && Place.holds(Quantity.TAX_RATE.path(), path));
  }
}
