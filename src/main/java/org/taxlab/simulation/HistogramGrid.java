package org.taxlab.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.taxlab.model.Series;

/**
 * A histogram for each series and time, filled by any number of threads.
 *
 * <p>Threads that write to the same histograms pass their cache lines back and forth. So blocks
 * that run at the same time get sheets of their own, as far as memory allows, and reading adds them
 * up.
 */
final class HistogramGrid {
  private static final int MOST_SHEETS = 4;
  private static final int MOST_HISTOGRAMS_WHEN_COPIED = 16_384;

  private final List<Series> series;
  private final int times;
  private final int sheetLimit;
  private final List<Sheet> sheets = new CopyOnWriteArrayList<>();
  private final Queue<Sheet> idle = new ArrayDeque<>();
  private int turn;

  HistogramGrid(List<Series> series, int times) {
    this.series = series;
    this.times = times;
    sheetLimit =
        Math.max(1, Math.min(MOST_SHEETS, MOST_HISTOGRAMS_WHEN_COPIED / times / series.size()));
  }

  /** One full set of histograms. */
  final class Sheet {
    /** By time, then series. A time's row is also the lock for its histograms. */
    private final Histogram[][] histograms = new Histogram[times][series.size()];

    private Sheet() {
      for (Histogram[] atTime : histograms) {
        Arrays.setAll(atTime, HistogramGrid.this::newHistogram);
      }
    }

    void add(int timeIndex, LaneSeries values, Histogram.Scratch scratch) {
      Histogram[] atTime = histograms[timeIndex];
      synchronized (atTime) {
        for (int s = 0; s < atTime.length; s++) {
          atTime[s].add(values.values(s), values.lanes(), scratch);
        }
      }
    }
  }

  /** A sheet for one block; shared with another if there may be no more. */
  synchronized Sheet borrow() {
    Sheet free = idle.poll();
    if (free != null) {
      return free;
    }
    if (sheets.size() < sheetLimit) {
      sheets.add(new Sheet());
      return sheets.get(sheets.size() - 1);
    }
    return sheets.get(turn++ % sheetLimit);
  }

  synchronized void giveBack(Sheet sheet) {
    if (!idle.contains(sheet)) {
      idle.add(sheet);
    }
  }

  /** A copy that holds the values of all sheets, whichever of them each went to. */
  Histogram total(int timeIndex, int seriesIndex) {
    Histogram total = newHistogram(seriesIndex);
    for (Sheet sheet : sheets) {
      Histogram[] atTime = sheet.histograms[timeIndex];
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
