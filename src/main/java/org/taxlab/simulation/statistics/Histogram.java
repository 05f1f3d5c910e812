package org.taxlab.simulation.statistics;

import org.jspecify.annotations.Nullable;
import org.taxlab.model.Series;

/**
 * The distribution of any number of values, in a kilobyte.
 *
 * <p>Bins are multiples of a power of two: the smallest for which the values seen fit into {@link
 * #BINS} bins. The counts therefore depend on the values alone, not on their order, and the values
 * span at least half of the bins, which puts a quantile within 0.8% of their range. Close to a
 * bound of 0 or 1, a {@link Tail} counts them more finely. NaN is left out.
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

  private final Series series;
  private final boolean withTails;

  /** Bin {@code k} counts {@code [k, k + 1)·width}, at {@code k mod BINS}. None while min = max. */
  private int[] counts = NO_BINS;

  private int exponent;
  private double binsPerUnit;
  private long count;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  private @Nullable Tail nearZero;
  private @Nullable Tail nearOne;

  /** With tails, it takes up to a kilobyte more for each bound that the values come close to. */
  public Histogram(Series series, boolean withTails) {
    boolean wholeNumbers = series.kind() == Series.Kind.COUNT;
    this.series = series;
    this.withTails = withTails && !wholeNumbers;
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
   * Counts the values between the outermost bins, which cannot be new extremes, and outside the
   * tails. Leaves the others at the start of the scratch's numbers, and returns their number.
   */
  private int addInner(double[] values, int length, Scratch scratch) {
    double[] numbers = scratch.numbers;
    numberBins(values, length, numbers);
    double low = Math.floor(min * binsPerUnit);
    double high = Math.floor(max * binsPerUnit);
    low = nearZero == null ? low : Math.max(low, Tail.SPAN - 1);
    high = nearOne == null ? high : Math.min(high, binsPerUnit - Tail.SPAN);
    long first = Double.doubleToRawLongBits(low + TO_LOW_BITS);
    long last = Double.doubleToRawLongBits(high + TO_LOW_BITS);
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
      if (nearZero != null) {
        nearZero.add(value, 1);
      }
      if (nearOne != null) {
        nearOne.add(value, 1);
      }
    }
    count++;
  }

  private void pourInto(int[] bins, int coarser) {
    if (min == max) {
      bins[(int) bin(min, coarser) & MASK] += Math.toIntExact(count);
      return;
    }
    int halvings = Math.min(coarser - exponent, Long.SIZE - 1);
    for (long k = bin(min, exponent), last = bin(max, exponent); k <= last; k++) {
      bins[(int) (k >> halvings) & MASK] += counts[(int) k & MASK];
    }
  }

  /** Fills a longer tail from this histogram's {@code own}, and from the bins beyond that. */
  private void pourInto(@Nullable Tail longer, @Nullable Tail own) {
    if (longer == null) {
      return;
    }
    if (min == max || own == null) {
      longer.add(min, Math.toIntExact(count));
      return;
    }
    longer.addAll(own);
    if (longer.reachesBeyond(own)) {
      for (long k = bin(min, exponent), last = bin(max, exponent); k <= last; k++) {
        double middle = ((double) k + 0.5) / binsPerUnit;
        if (!own.covers(middle)) {
          longer.add(middle, counts[(int) k & MASK]);
        }
      }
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
    if (min == max || coarser > exponent) {
      double width = Math.scalb(1.0, coarser);
      int[] merged = new int[BINS];
      Tail zero = withTails && series.min() == 0 ? new Tail(false, width) : null;
      Tail one = withTails && series.max() == 1 ? new Tail(true, width) : null;
      pourInto(merged, coarser);
      pourInto(zero, nearZero);
      pourInto(one, nearOne);
      counts = merged;
      nearZero = zero;
      nearOne = one;
      exponent = coarser;
      binsPerUnit = 1 / width;
    }
    min = low;
    max = high;
  }

  private static long bin(double value, int exponent) {
    return (long) Math.floor(value * Math.scalb(1.0, -exponent));
  }

  /** The bins as they stand, with each tail in place of those that it covers. */
  public Bins bins() {
    return listIn(new Bins(series));
  }

  Bins listIn(Bins bins) {
    bins.clear(
        min,
        max,
        BINS + (nearZero == null ? 0 : nearZero.size()) + (nearOne == null ? 0 : nearOne.size()));
    if (!(min < max)) {
      bins.add(min, max, count);
      return bins;
    }
    double width = 1 / binsPerUnit;
    long first = bin(min, exponent);
    long last = bin(max, exponent);
    if (nearZero != null) {
      nearZero.listIn(bins);
      while (first <= last && nearZero.covers((double) first * width + width / 2)) {
        first++;
      }
    }
    while (nearOne != null && first <= last && nearOne.covers((double) last * width + width / 2)) {
      last--;
    }
    double filled = series.kind() == Series.Kind.COUNT ? width - 1 : width;
    for (int k = 0, listed = (int) (last - first); k <= listed; k++) {
      double start = (double) (first + k) * width;
      bins.add(start, start + filled, counts[((int) first + k) & MASK]);
    }
    if (nearOne != null) {
      nearOne.listIn(bins);
    }
    return bins;
  }
}
