package org.taxlab.simulation.statistics;

/**
 * The distribution of any number of values, in a kilobyte.
 *
 * <p>Bins are multiples of a power of two: the smallest for which the values seen fit into {@link
 * #BINS} bins. The counts therefore depend on the values alone, not on their order, and the values
 * span at least half of the bins, which puts a quantile within 0.8% of their range. NaN is left
 * out.
 */
public final class Histogram {
  private static final int BINS = 256;
  private static final int MASK = BINS - 1;
  private static final int[] NO_BINS = {};

  /** Bins finer than the values' own precision would overflow their numbering. */
  private static final int PRECISION_BITS = 49;

  /** Adding this to a whole number leaves it in the low bits, quicker than a cast would. */
  private static final double TO_LOW_BITS = 0x1.8p52;

  private static final int FINEST_EXPONENT = -1000;

  private final boolean wholeNumbers;

  /** Bin {@code k} counts {@code [k, k + 1)·width}, at {@code k mod BINS}. None while min = max. */
  private int[] counts = NO_BINS;

  private int exponent;
  private double binsPerUnit;
  private long count;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  public Histogram(boolean wholeNumbers) {
    this.wholeNumbers = wholeNumbers;
    exponent = wholeNumbers ? 0 : FINEST_EXPONENT;
  }

  /** Room to add up to {@code length} values in, for one thread at a time. */
  public static final class Scratch {
    private final double[] numbers;

    /** Stays in the processor's cache, as a histogram's own bins do not. All 0 between uses. */
    private final int[] tally = new int[BINS];

    public Scratch(int length) {
      numbers = new double[length];
    }
  }

  /** Adds the first {@code length} values. */
  public void add(double[] values, int length, Scratch scratch) {
    if (!(min < max)) {
      makeRoomFor(values, length);
    }
    int outer = min < max ? addInner(values, length, scratch) : length;
    double[] rest = min < max ? scratch.numbers : values;
    for (int i = 0; i < outer; i++) {
      add(rest[i]);
    }
  }

  /** Spares the first values from widening the bins one after the other. */
  private void makeRoomFor(double[] values, int length) {
    double low = min;
    double high = max;
    for (int i = 0; i < length; i++) {
      double value = values[i];
      if ((value < low || value > high) && Double.isFinite(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    if (low < high) {
      if (count == 0) {
        min = low;
        max = low;
      }
      widen(low, high);
    }
  }

  /**
   * Counts the values between the outermost bins, which cannot be new extremes. Leaves the others
   * at the start of the scratch's numbers, and returns their number.
   */
  private int addInner(double[] values, int length, Scratch scratch) {
    double[] numbers = scratch.numbers;
    numberBins(values, length, numbers);
    long first = Double.doubleToRawLongBits(Math.floor(min * binsPerUnit) + TO_LOW_BITS);
    long last = Double.doubleToRawLongBits(Math.floor(max * binsPerUnit) + TO_LOW_BITS);
    int[] tally = scratch.tally;
    int outer = 0;
    for (int i = 0; i < length; i++) {
      long bin = Double.doubleToRawLongBits(numbers[i]);
      if (bin > first && bin < last) {
        tally[(int) bin & (tally.length - 1)]++;
      } else {
        numbers[outer++] = values[i];
      }
    }
    flush(tally);
    count += length - outer;
    return outer;
  }

  private void flush(int[] tally) {
    int[] bins = counts;
    for (int k = 0; k < bins.length; k++) {
      bins[k] += tally[k];
      tally[k] = 0;
    }
  }

  private void numberBins(double[] values, int length, double[] numbers) {
    double scale = binsPerUnit;
    for (int i = 0; i < length; i++) {
      numbers[i] = Math.floor(values[i] * scale) + TO_LOW_BITS;
    }
  }

  public void add(double value) {
    if (!Double.isFinite(value)) {
      return;
    }
    if (count == 0) {
      min = value;
      max = value;
    } else if (value < min || value > max) {
      widen(Math.min(min, value), Math.max(max, value));
    }
    if (min < max) {
      counts[(int) (long) Math.floor(value * binsPerUnit) & MASK]++;
    }
    count++;
  }

  /** Adds the values of another histogram, with the same outcome as adding them one by one. */
  void addAll(Histogram other) {
    if (other.count == 0) {
      return;
    }
    if (count == 0) {
      min = other.min;
      max = other.min;
    }
    if (other.min < min || other.max > max) {
      widen(Math.min(min, other.min), Math.max(max, other.max));
    }
    if (other.min < other.max) {
      other.pourInto(counts, exponent);
    } else if (min < max) {
      counts[(int) bin(other.min, exponent) & MASK] += Math.toIntExact(other.count);
    }
    count += other.count;
  }

  private void pourInto(int[] bins, int coarser) {
    int halvings = Math.min(coarser - exponent, Long.SIZE - 1);
    for (long k = bin(min, exponent), last = bin(max, exponent); k <= last; k++) {
      bins[(int) (k >> halvings) & MASK] += counts[(int) k & MASK];
    }
  }

  private int exponentFor(double low, double high) {
    int coarser = Math.max(exponent, Math.getExponent(Math.max(-low, high)) - PRECISION_BITS);
    coarser = Math.max(coarser, Math.getExponent((high - low) / BINS));
    while (bin(high, coarser) - bin(low, coarser) >= BINS) {
      coarser++;
    }
    return coarser;
  }

  private void widen(double low, double high) {
    int coarser = exponentFor(low, high);
    if (min == max) {
      counts = new int[BINS];
      counts[(int) bin(min, coarser) & MASK] = Math.toIntExact(count);
    } else if (coarser > exponent) {
      int[] merged = new int[BINS];
      pourInto(merged, coarser);
      counts = merged;
    }
    exponent = coarser;
    binsPerUnit = Math.scalb(1.0, -coarser);
    min = low;
    max = high;
  }

  private static long bin(double value, int exponent) {
    return (long) Math.floor(value * Math.scalb(1.0, -exponent));
  }

  long count() {
    return count;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  /** The width of a bin; 0 while all values are equal. */
  double resolution() {
    return min < max ? 1 / binsPerUnit : 0;
  }

  /** Sample quantiles, interpolated between neighbouring values, at ascending probabilities. */
  public double[] quantiles(double... probabilities) {
    double[] quantiles = new double[probabilities.length];
    Cursor cursor = new Cursor();
    for (int q = 0; q < quantiles.length; q++) {
      if (count == 0 || min == max) {
        quantiles[q] = count == 0 ? Double.NaN : min;
        continue;
      }
      double position = probabilities[q] * (double) (count - 1);
      long rank = (long) position;
      double lower = cursor.valueAt(rank);
      double upper = cursor.valueAt(Math.min(rank + 1, count - 1));
      quantiles[q] = Math.min(upper, lower + (position - (double) rank) * (upper - lower));
    }
    return quantiles;
  }

  /** The share of the values below each of the ascending {@code limits}. */
  double[] sharesBelow(double[] limits) {
    double[] shares = new double[limits.length];
    Cursor cursor = new Cursor();
    for (int i = 0; i < limits.length; i++) {
      shares[i] =
          min < max ? cursor.countBelow(limits[i]) / (double) count : limits[i] > min ? 1 : 0;
    }
    return shares;
  }

  /** Walks the bins, taking each bin's values as evenly spread over it. */
  private final class Cursor {
    private final long last = bin(max, exponent);
    private long bin = bin(min, exponent);
    private long before;

    double valueAt(long rank) {
      if (rank == 0 || rank == count - 1) {
        return rank == 0 ? min : max;
      }
      while (rank < before) {
        bin--;
        before -= inBin();
      }
      while (rank >= before + inBin()) {
        before += inBin();
        bin++;
      }
      double within = ((double) (rank - before) + 0.5) / inBin();
      return start() + within * (end() - start());
    }

    double countBelow(double limit) {
      // A whole number stands for the unit interval around it.
      double margin = wholeNumbers ? 0.5 : 0;
      while (bin < last && limit >= end() + margin) {
        before += inBin();
        bin++;
      }
      double from = start() - margin;
      double to = end() + margin;
      double within = limit >= to ? 1 : limit <= from ? 0 : (limit - from) / (to - from);
      return (double) before + within * inBin();
    }

    private int inBin() {
      return counts[(int) bin & MASK];
    }

    private double start() {
      return Math.max(min, (double) bin / binsPerUnit);
    }

    private double end() {
      return Math.min(max, (double) (bin + 1) / binsPerUnit - (wholeNumbers ? 1 : 0));
    }
  }
}
