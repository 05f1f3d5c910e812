package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.hipparchus.random.SobolSequenceGenerator;
import org.taxlab.model.Internal;

/**
 * What is not known about a scenario: some numbers come together, from a list of joint draws, and
 * others each on its own, evenly from a range.
 *
 * @param drawn the paths of the numbers that come together
 * @param draws each with a value for every one of {@code drawn}; all are equally likely
 */
@Internal
public record Uncertainty(
    List<String> drawn, List<List<Double>> draws, List<ParameterRange> ranges) {

  /** The span of every number, the drawn ones first. */
  public List<ParameterRange> spans() {
    return Stream.concat(IntStream.range(0, drawn.size()).mapToObj(this::span), ranges.stream())
        .toList();
  }

  /**
   * Values for {@link #spans}, in so many cases. The draws get equal turns, and the ranges are
   * filled by Sobol's sequence with a random shift, which is more even than chance.
   */
  List<List<Double>> cases(int count, SplitMix64 random) {
    // The first coordinate goes unused: the sequence needs one even without ranges.
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(1 + ranges.size());
    double[] shifts = random.doubles(ranges.size()).toArray();
    List<List<Double>> cases = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      List<Double> values = new ArrayList<>();
      if (!draws.isEmpty()) {
        values.addAll(draws.get((int) (i * draws.size() / count)));
      }
      double[] shares = sobol.nextVector();
      for (int r = 0; r < ranges.size(); r++) {
        values.add(ranges.get(r).at((shares[r + 1] + shifts[r]) % 1));
      }
      cases.add(List.copyOf(values));
    }
    return cases;
  }

  private ParameterRange span(int index) {
    DoubleSummaryStatistics values =
        draws.stream().mapToDouble(draw -> draw.get(index)).summaryStatistics();
    double least = values.getMin();
    double most = values.getMax();
    // A range cannot be a point. Downwards, it stays within what the number can be.
    if (least == most && least > 0) {
      least = Math.nextDown(least);
    }
    return new ParameterRange(drawn.get(index), least, Math.max(most, Math.nextUp(least)));
  }
}
