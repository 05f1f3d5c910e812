package org.taxlab.simulation.statistics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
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

  /** Up to so many histograms, there is memory to spare for replicas and tails. */
  private static final int SMALL_GRID = 16_384;

  private final List<Series> series;
  private final int times;
  private final IntPredicate hasTails;
  private int replicaLimit;
  private final List<Replica> replicas = new CopyOnWriteArrayList<>();
  private final Queue<Replica> idle = new ArrayDeque<>();
  private int turn;

  /** Where memory is short, only the times that are {@code important} get tails. */
  public HistogramGrid(List<Series> series, int times, IntPredicate important) {
    hasTails = hasTailsThroughout((long) times * series.size()) ? time -> true : important;
    this.series = series;
    this.times = times;
    replicaLimit = mostReplicas((long) times * series.size());
  }

  public static boolean hasTailsThroughout(long histograms) {
    return histograms <= SMALL_GRID;
  }

  public static int mostReplicas(long histograms) {
    return (int) Math.max(1, Math.min(MOST_REPLICAS, SMALL_GRID / histograms));
  }

  /** Makes all blocks share one set of histograms. */
  public synchronized void forgoReplicas() {
    replicaLimit = 1;
  }

  /** One full set of histograms. */
  public final class Replica {
    /** By time, then series. A time's row is also the lock for its histograms. */
    private final Histogram[][] histograms = new Histogram[times][series.size()];

    private Replica() {
      for (int t = 0; t < times; t++) {
        boolean withTails = hasTails.test(t);
        Arrays.setAll(histograms[t], s -> new Histogram(series.get(s), withTails));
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

  /** The values of all replicas, whichever of them each went to. */
  public Bins total(int timeIndex, int seriesIndex) {
    Histogram total = new Histogram(series.get(seriesIndex), hasTails.test(timeIndex));
    for (Replica replica : replicas) {
      Histogram[] atTime = replica.histograms[timeIndex];
      synchronized (atTime) {
        total.addAll(atTime[seriesIndex]);
      }
    }
    return total.bins();
  }
}
