package org.taxlab.simulation.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.taxlab.model.Series;

public class HistogramTest {
  private static final double[] LEVELS = {0, 0.05, 0.25, 0.5, 0.75, 0.95, 1};
  private static final Series SHARE = new Series("share", "", "", Series.Kind.SHARE, 0, 1);
  private static final Series ANY =
      new Series(
          "any", "", "", Series.Kind.MONEY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** A bin of a tail is an eighth of its distance wide, and the tail ends 2⁻³² within its reach. */
  @Property(tries = 500, seed = "9")
  void quantilesNearABoundKeepTheirOrderOfMagnitudeInAnyOrder(
      @ForAll long seed, @ForAll boolean upper) {
    SplittableRandom random = new SplittableRandom(seed);
    double largest = Math.pow(10, -random.nextInt(4));
    int halvings = random.nextInt(1, 30);
    double[] values =
        DoubleStream.generate(() -> Math.scalb(largest, -random.nextInt(halvings)))
            .map(distance -> random.nextBoolean() ? distance : distance * random.nextDouble(0.5, 1))
            .map(distance -> upper ? 1 - distance : distance)
            .limit(1 + 20L * random.nextInt(50))
            .toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    Histogram merged = of(SHARE);
    for (int from = 0; from < sorted.length; from += 7) {
      double[] part = Arrays.copyOfRange(sorted, from, Math.min(sorted.length, from + 7));
      if (random.nextBoolean()) {
        Arrays.stream(part).forEach(merged::add);
      } else {
        merged.add(part, part.length, new Histogram.Scratch(part.length));
      }
    }

    double[] quantiles = of(SHARE, values).bins().quantiles(LEVELS);

    assertThat(merged.bins().quantiles(LEVELS)).isEqualTo(quantiles);
    for (int q = 0; q < LEVELS.length; q++) {
      double exact = sorted[(int) Math.round(LEVELS[q] * (sorted.length - 1))];
      assertThat(quantiles[q])
          .isBetween(sorted[0], sorted[sorted.length - 1])
          .isCloseTo(exact, within((upper ? 1 - exact : exact) / 8 + 1e-15));
    }
  }

  @Property(tries = 500, seed = "8")
  void quantilesAreCloseAtAnyScaleAndInAnyOrder(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double scale = Math.pow(10, random.nextDouble(-200, 15));
    double centre =
        random.nextBoolean()
            ? 0
            : scale * Math.pow(10, random.nextDouble(12)) * random.nextGaussian();
    int power = random.nextInt(1, 8);
    double[] values =
        DoubleStream.generate(() -> centre + scale * Math.pow(random.nextGaussian(), power))
            .limit(1 + 20L * random.nextInt(50))
            .toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();

    double[] quantiles = of(ANY, values).bins().quantiles(LEVELS);

    assertThat(of(ANY, sorted).bins().quantiles(LEVELS)).isEqualTo(quantiles);
    int cut = random.nextInt(values.length);
    Histogram merged = of(ANY, Arrays.copyOf(values, cut));
    double[] rest = Arrays.copyOfRange(values, cut, values.length);
    merged.add(rest, rest.length, new Histogram.Scratch(rest.length));
    assertThat(merged.bins().quantiles(LEVELS)).isEqualTo(quantiles);
    double[] exact =
        Arrays.stream(LEVELS).map(p -> sorted[(int) Math.round(p * (sorted.length - 1))]).toArray();
    assertThat(quantiles)
        .containsExactly(
            exact, within(0.008 * (sorted[sorted.length - 1] - sorted[0]) + Double.MIN_VALUE));
  }

  /** The bound is five times the noise of the estimate at the peak, where that is largest. */
  @Example
  void densityOfNormalValuesIsTheBellCurve() {
    SplittableRandom random = new SplittableRandom(1);
    Histogram values =
        of(
            SHARE,
            DoubleStream.generate(() -> random.nextGaussian(0.5, 0.05)).limit(200_000).toArray());

    DensityCurve density = KernelDensity.of(values.bins(), 0.05);

    for (int i = 0; i < density.grid().length; i++) {
      double z = (density.grid()[i] - 0.5) / 0.05;
      assertThat(density.density()[i])
          .isCloseTo(Math.exp(-z * z / 2) / (0.05 * Math.sqrt(2 * Math.PI)), within(0.3));
    }
  }

  @Example
  void densityOfUniformValuesStaysLevelUpToTheBounds() {
    double[] even = new double[10_000];
    Arrays.setAll(even, i -> (i + 0.5) / even.length);

    DensityCurve density = KernelDensity.of(of(SHARE, even).bins(), Math.sqrt(1.0 / 12));

    assertThat(Arrays.stream(density.density())).allMatch(height -> Math.abs(height - 1) < 0.01);
  }

  @Example
  void pointMassBecomesANarrowSpikeEvenOnABound() {
    for (double at : new double[] {0, 0.3, 1}) {
      DensityCurve density = KernelDensity.of(of(SHARE, at, at, at).bins(), 0);

      assertThat(moment(density, 0)).isCloseTo(1, within(1e-12));
      assertThat(moment(density, 1)).isCloseTo(at, within(1e-3));
    }
  }

  /** The trapezoid integral of the density times a power of its variable. */
  public static double moment(DensityCurve density, int power) {
    double[] x = density.grid();
    double sum = 0;
    for (int i = 1; i < x.length; i++) {
      sum +=
          (x[i] - x[i - 1])
              / 2
              * (density.density()[i] * Math.pow(x[i], power)
                  + density.density()[i - 1] * Math.pow(x[i - 1], power));
    }
    return sum;
  }

  private static Histogram of(Series series, double... values) {
    Histogram histogram = new Histogram(series, true);
    histogram.add(values, values.length, new Histogram.Scratch(values.length));
    return histogram;
  }
}
