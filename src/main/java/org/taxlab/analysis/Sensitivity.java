package org.taxlab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Experiment.Outcome;
import org.taxlab.analysis.Experiment.Point;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * Sobol indices of the mean of a series at the horizon, with the parameters independent and uniform
 * on their ranges. It costs {@code samples × (parameters + 2)} points, all of which must be valid.
 */
public final class Sensitivity extends Study<Sensitivity.Result> {
  public static final int DEFAULT_SAMPLES = 256;
  public static final int MIN_SAMPLES = 2 * SobolDesign.REPLICATES;

  /** Every sample draws new paths, so a point needs far fewer than a run does. */
  public static final int USUAL_PATHS = 256;

  private static final int MAX_PARAMETERS = 500;
  private static final double TOLERABLE_NOISE = 0.05;

  private final SobolDesign design;

  /** A share of the variance with its 95% interval; NaN while there is no variance to share. */
  public record Share(double value, Interval interval) {}

  /**
   * The indices of one parameter.
   *
   * @param firstOrder the share of the variance that the parameter explains alone
   * @param total the share in which it has any part, interactions included
   */
  public record Index(String parameter, Share firstOrder, Share total) {}

  /**
   * A study, finished or on its way.
   *
   * @param samples those finished so far
   * @param mean of the series over the ranges
   * @param variance of the series' mean over the ranges
   * @param noiseShare the sampling variance of one point against {@code variance}, which is about
   *     the most that too few paths can distort an index
   */
  public record Result(
      Experiment experiment,
      int samples,
      double mean,
      double variance,
      double noiseShare,
      List<Index> indices) {

    /** False before the first samples are in, and if the series is constant or undefined. */
    public boolean hasIndices() {
      return !Double.isNaN(indices.get(0).total().value());
    }

    /** Whether more paths could change the indices by several points. */
    public boolean isNoisy() {
      return noiseShare > TOLERABLE_NOISE;
    }
  }

  public Sensitivity(Scenario scenario, List<ParameterRange> ranges, String series, int samples) {
    super(
        new Experiment(
            scenario,
            checkedCount(ranges),
            List.of(Series.named(scenario, "The series", series).key())));
    experiment().checkRanges();
    if (samples < MIN_SAMPLES) {
      throw new InvalidInputException(
          new Problem("The number of samples", samples, "must be at least " + MIN_SAMPLES));
    }
    checkedSize((double) samples * SobolDesign.pointsPerSample(ranges.size()));
    design = new SobolDesign(ranges.size(), samples, scenario.run().seed());
  }

  @Override
  public int size() {
    return design.size();
  }

  @Override
  public Point point(int index) {
    double[] shares = design.point(index);
    List<ParameterRange> ranges = experiment().ranges();
    List<Double> values =
        IntStream.range(0, shares.length).mapToObj(i -> ranges.get(i).at(shares[i])).toList();
    return new Point(values, design.seed(index));
  }

  @Override
  public Result result(List<Outcome> outcomes) {
    List<ParameterRange> ranges = experiment().ranges();
    List<Reading> readings = outcomes.stream().map(outcome -> outcome.readings().get(0)).toList();
    double[] means = readings.stream().mapToDouble(Reading::mean).toArray();
    SobolIndices sobol = new SobolIndices(ranges.size(), means);
    double noise =
        readings.stream()
            .mapToDouble(reading -> reading.standardError() * reading.standardError())
            .average()
            .orElse(Double.NaN);
    List<Index> indices =
        IntStream.range(0, ranges.size())
            .mapToObj(i -> new Index(ranges.get(i).path(), sobol.firstOrder(i), sobol.total(i)))
            .toList();
    return new Result(
        experiment(),
        sobol.samples(),
        Arrays.stream(means).average().orElse(Double.NaN),
        sobol.variance(),
        noise / sobol.variance(),
        indices);
  }

  @Override
  double work(Point point) {
    try {
      return experiment().work(point.values());
    } catch (InvalidInputException invalid) {
      throw withinRanges(invalid);
    }
  }

  @Override
  String whatToLower() {
    return "the samples, the paths, the number of parameters, the horizon or the intensities";
  }

  private static List<ParameterRange> checkedCount(List<ParameterRange> ranges) {
    if (ranges.isEmpty() || ranges.size() > MAX_PARAMETERS) {
      throw new InvalidInputException(
          new Problem(
              "The number of parameters varied",
              ranges.size(),
              "must be between 1 and " + MAX_PARAMETERS));
    }
    return ranges;
  }
}
