package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The highest point of a scanned curve, and the other peaks that compete with it. */
final class PeakSearch {
  private final ResponseCurve curve;
  private final double best;
  private final Interval interval;
  private final boolean settled;

  /** Searches at once. */
  PeakSearch(ResponseCurve curve, int mostValues) {
    this.curve = curve;
    double first = curve.peak(Reading::mean);
    int reserve = ResponseCurve.PEAK_COST + ResponseCurve.INTERVAL_COST;
    settled = CurveSurvey.refine(curve, this::couldHideRival, mostValues - reserve);
    boolean beaten = mean(highest()) - mean(first) > curve.error(first) / 2;
    best = beaten ? curve.peak(Reading::mean) : first;
    interval = curve.plausibleAround(best, mean(best));
  }

  double best() {
    return best;
  }

  Interval interval() {
    return interval;
  }

  Coverage coverage() {
    return new Coverage(CurveSurvey.widestGap(curve), settled);
  }

  /** The top of each hill beyond a dip, ascending. */
  List<Double> rivals() {
    List<Double> rivals = new ArrayList<>();
    addHills(curve.known().headMap(interval.low(), false).descendingKeySet(), rivals);
    addHills(curve.known().tailMap(interval.high(), false).keySet(), rivals);
    return rivals.stream().sorted().toList();
  }

  boolean isTied(double rival) {
    return mean(best) - mean(rival) <= curve.error(rival);
  }

  private void addHills(Iterable<Double> outwards, List<Double> tops) {
    double dip = best;
    boolean onHill = false;
    for (double value : outwards) {
      if (onHill) {
        double top = tops.get(tops.size() - 1);
        if (mean(value) > mean(top)) {
          tops.set(tops.size() - 1, value);
        } else if (curve.differ(value, top)) {
          onHill = false;
          dip = value;
        }
      } else if (mean(value) < mean(dip)) {
        dip = value;
      } else if (curve.differ(value, dip) || (isTied(value) && curve.differ(dip, best))) {
        onHill = true;
        tops.add(value);
      }
    }
  }

  private boolean couldHideRival(CurveSurvey.Gap gap) {
    double top = highest();
    return Math.max(gap.atLow().mean(), gap.atHigh().mean()) + gap.overshoot()
        > mean(top) - curve.error(top);
  }

  private double highest() {
    return curve.defined().stream().max(Comparator.comparingDouble(this::mean)).orElseThrow();
  }

  private double mean(double value) {
    return curve.at(value).mean();
  }
}
