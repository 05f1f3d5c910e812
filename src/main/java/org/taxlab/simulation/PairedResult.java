package org.taxlab.simulation;

import java.util.List;
import java.util.Map;

/**
 * A baseline and its reforms, simulated with shared luck. Its arrays must not be changed.
 *
 * @param results one for each scenario, the baseline first. Each also has the class shares and,
 *     with accounts, {@link org.taxlab.model.Series#classTaxPaid}.
 * @param differences one for each reform, by series key: the indicators that it shares with the
 *     baseline, the series by class if it has as many classes, and the groups if also as many
 *     sectors
 */
@SuppressWarnings("ArrayRecordComponent")
public record PairedResult(List<Result> results, List<Map<String, Difference>> differences) {

  public PairedResult {
    results = List.copyOf(results);
    differences = List.copyOf(differences);
  }

  /**
   * Reform minus baseline at each output time; NaN where undefined.
   *
   * @param sd how much the difference varies from one pair of paths to the next
   * @param standardError how well its mean is known
   */
  public record Difference(double[] mean, double[] sd, double[] standardError) {}

  public double[] times() {
    return results.get(0).times();
  }

  /** How many pairs of paths count so far. */
  public int paths() {
    return results.get(0).paths();
  }
}
