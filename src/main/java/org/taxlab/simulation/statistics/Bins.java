package org.taxlab.simulation.statistics;

import java.math.BigDecimal;
import java.util.Arrays;
import org.taxlab.model.Series;

/** What a histogram knows, laid out for reading: ascending bins, each taken as evenly filled. */
public final class Bins {
  /** Between two whole numbers, a quantile at a whole percentage has two decimals. */
  private static final double BETWEEN_COUNTS = 0.01;

  private final Series series;
  private double min;
  private double max;
  private double[] starts = {};
  private double[] ends = {};

  /** The number of values in each bin and all before it. */
  private long[] upTo = {};

  private int size;
  private long total;

  /** Empty, for one histogram of the series after another to be read into. */
  public Bins(Series series) {
    this.series = series;
  }

  /** Makes room for so many bins of values from {@code min} to {@code max}. */
  void clear(double min, double max, int room) {
    // A sum of shares can pass its bound by a rounding error.
    this.min = clamp(min, series.min(), series.max());
    this.max = clamp(max, series.min(), series.max());
    size = 0;
    total = 0;
    if (room > upTo.length) {
      starts = new double[room];
      ends = new double[room];
      upTo = new long[room];
    }
  }

  void add(double start, double end, long count) {
    if (count > 0) {
      append(clamp(start, min, max), clamp(end, min, max), count);
    }
  }

  /** Adds values that cannot be told from a bound. */
  void addBound(double bound, long count) {
    if (count > 0) {
      append(bound, bound, count);
    }
  }

  Series series() {
    return series;
  }

  long count() {
    return total;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  /**
   * Sample quantiles at ascending probabilities, interpolated between neighbouring values. Each
   * ends with the first decimal place that its bin leaves in doubt. NaN if there are no values.
   */
  public double[] quantiles(double... probabilities) {
    double[] quantiles = new double[probabilities.length];
    for (int q = 0; q < quantiles.length; q++) {
      double quantile = size == 0 ? Double.NaN : quantile(probabilities[q]);
      quantiles[q] = q > 0 ? Math.max(quantiles[q - 1], quantile) : quantile;
    }
    return quantiles;
  }

  /** The share of the values below each of the ascending {@code limits}. */
  double[] sharesBelow(double[] limits) {
    // A whole number stands for the unit interval around it.
    double margin = isWhole() && min < max ? 0.5 : 0;
    double[] shares = new double[limits.length];
    int bin = 0;
    for (int i = 0; i < limits.length; i++) {
      while (bin < size - 1 && limits[i] >= ends[bin] + margin) {
        bin++;
      }
      double from = Math.max(series.min(), starts[bin] - margin);
      double to = ends[bin] + margin;
      double within = limits[i] <= from ? 0 : Math.min(1, (limits[i] - from) / (to - from));
      shares[i] = ((double) before(bin) + within * inBin(bin)) / (double) count();
    }
    return shares;
  }

  private double quantile(double probability) {
    double position = probability * (double) (count() - 1);
    long rank = (long) position;
    long next = position > (double) rank ? rank + 1 : rank;
    int low = binOf(rank);
    int high = binOf(next);
    double lower = valueAt(rank, low);
    double value = lower + (position - (double) rank) * (valueAt(next, high) - lower);
    double doubt = Math.max(ends[low] - starts[low], ends[high] - starts[high]);
    if (doubt == 0 && isWhole()) {
      doubt = BETWEEN_COUNTS;
    }
    return rounded(clamp(value, starts[low], ends[high]), doubt, starts[low], ends[high]);
  }

  private double valueAt(long rank, int bin) {
    if (rank == 0 || rank == count() - 1) {
      return rank == 0 ? starts[bin] : ends[bin];
    }
    double within = ((double) (rank - before(bin)) + 0.5) / inBin(bin);
    return starts[bin] + within * (ends[bin] - starts[bin]);
  }

  /** The nearest multiple, between two limits, of the largest power of ten within the doubt. */
  private static double rounded(double value, double doubt, double from, double to) {
    if (from == to || doubt < 16 * Math.ulp(value)) {
      return value;
    }
    int exponent = (int) Math.floor(StrictMath.log10(doubt));
    double unit = decimal(1, exponent);
    double multiple = clamp(Math.rint(value / unit), Math.ceil(from / unit), Math.floor(to / unit));
    return clamp(decimal((long) multiple, exponent), from, to);
  }

  /** The double nearest to {@code digits}·10^{@code exponent}. */
  private static double decimal(long digits, int exponent) {
    return BigDecimal.valueOf(digits, -exponent).doubleValue();
  }

  private void append(double start, double end, long count) {
    starts[size] = start;
    ends[size] = end;
    total += count;
    upTo[size++] = total;
  }

  private int binOf(long rank) {
    int found = Arrays.binarySearch(upTo, 0, size, rank);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private long before(int bin) {
    return bin == 0 ? 0 : upTo[bin - 1];
  }

  private double inBin(int bin) {
    return (double) (upTo[bin] - before(bin));
  }

  private boolean isWhole() {
    return series.kind() == Series.Kind.COUNT;
  }

  private static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }
}
