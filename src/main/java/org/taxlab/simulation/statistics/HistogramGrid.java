package org.taxlab.simulation.statistics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import org.taxlab.model.Series;

/**
 * A histogram for each series and time, filled by any number of threads.
 *
 * <p>Threads that write to the same histograms pass their cache lines back and forth. So blocks
 * that run at the same time get replicas of their own, as far as memory allows, and reading adds
 * them up.
 */
public final class HistogramGrid {
  private static final int MOST_REPLICAS = 4;
  private static final int MOST_HISTOGRAMS_WHEN_COPIED = 16_384;

  private final List<Series> series;
  private final int times;
  private final int replicaLimit;
  private final List<Replica> replicas = new CopyOnWriteArrayList<>();
  private final Queue<Replica> idle = new ArrayDeque<>();
  private int turn;

  public HistogramGrid(List<Series> series, int times) {
    this.series = series;
    this.times = times;
    replicaLimit =
        Math.max(1, Math.min(MOST_REPLICAS, MOST_HISTOGRAMS_WHEN_COPIED / times / series.size()));
  }

  /** One full set of histograms. */
  public final class Replica {
    /** By time, then series. A time's row is also the lock for its histograms. */
    private final Histogram[][] histograms = new Histogram[times][series.size()];

    private Replica() {
      for (Histogram[] atTime : histograms) {
        Arrays.setAll(atTime, HistogramGrid.this::newHistogram);
      }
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
  }

  /** A replica for one block; shared with another if there may be no more. */
  public synchronized Replica borrow() {
    Replica free = idle.poll();
    if (free != null) {
      return free;
    }
    if (replicas.size() < replicaLimit) {
      replicas.add(new Replica());
      return replicas.get(replicas.size() - 1);
    }
    return replicas.get(turn++ % replicaLimit);
  }

  public synchronized void giveBack(Replica replica) {
    if (!idle.contains(replica)) {
      idle.add(replica);
    }
  }

  /** A copy that holds the values of all replicas, whichever of them each went to. */
  public Histogram total(int timeIndex, int seriesIndex) {
    Histogram total = newHistogram(seriesIndex);
    for (Replica replica : replicas) {
      Histogram[] atTime = replica.histograms[timeIndex];
      synchronized (atTime) {
        total.addAll(atTime[seriesIndex]);
      }
    }
    return total;
  }

  private Histogram newHistogram(int seriesIndex) {
    return new Histogram(series.get(seriesIndex).kind() == Series.Kind.COUNT);
  }
}
