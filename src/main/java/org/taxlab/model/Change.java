package org.taxlab.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A timed reform. Each part that is given replaces the one in force, from time {@code at} on. The
 * {@link Scenario} checks it, so that a refusal names its position.
 *
 * @param taxRates empty to keep the rates in force
 */
public record Change(
    double at, @Nullable Audit audit, @Nullable Imitation imitation, List<Double> taxRates) {

  public Change {
    taxRates = List.copyOf(taxRates);
  }
}
