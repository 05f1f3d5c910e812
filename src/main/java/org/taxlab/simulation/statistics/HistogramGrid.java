package org.taxlab.simulation.statistics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.taxlab.model.Series;

/**
 * A histogram for each series and time, filled by any number of threads. They seldom wait for one
 * another, since each locks one time only.
 */
public final class HistogramGrid {
  /** Up to so many histograms, there is memory to spare for tails. */
  private static final int SMALL_GRID = 16_384;

  /** By time, then series. A time's row is also the lock for its histograms. */
  private final Histogram[][] histograms;

  /** Where memory is short, only the times that are {@code important} get tails. */
  public HistogramGrid(List<Series> series, int times, IntPredicate important) {
    histograms = new Histogram[times][series.size()];
    for (int t = 0; t < times; t++) {
      boolean withTails = hasTailsThroughout((long) times * series.size()) || important.test(t);
      for (int s = 0; s < series.size(); s++) {
        histograms[t][s] = new Histogram(series.get(s), withTails);
      }
    }
  }

  public static boolean hasTailsThroughout(long histograms) {
    return histograms <= SMALL_GRID;
  }

  public void add(
      int timeIndex, IntFunction<double[]> bySeries, int length, Histogram.Scratch scratch) {
    Histogram[] atTime = histograms[timeIndex];
    synchronized (atTime) {
      for (int s = 0; s < atTime.length; s++) {
        atTime[s].add(bySeries.apply(s), length, scratch);
      }
    }
  }

  /** Overwrites {@code bins} with one histogram as it stands, and returns them. */
  public Bins read(int timeIndex, int seriesIndex, Bins bins) {
    Histogram[] atTime = histograms[timeIndex];
    synchronized (atTime) {
      return atTime[seriesIndex].listIn(bins);
    }
  }
}
