package org.taxlab.ui.workbench;

import java.util.Optional;
import java.util.stream.IntStream;
import org.taxlab.analysis.Effect;
import org.taxlab.analysis.Interval;
import org.taxlab.io.Measures;
import org.taxlab.model.Economy;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

/**
 * How far one series of a run lies from its reference.
 *
 * <p>The two runs share a seed, so their errors are correlated, by an amount that their summaries
 * do not tell. The standard error of a difference is at most the sum of the two standard errors,
 * whatever the correlation, and that bound is what the margins rest on.
 */
record Gap(Result reference, Result current, Series series) {
  /** With fewer, a standard deviation is itself too uncertain. */
  static final int LEAST_PATHS = 20;

  /** For a verdict that is one of many tries: frame after frame, or the best of all times. */
  private static final double MANY_LOOKS = 2;

  /** Means this close come from the same paths, up to the accuracy of the flow. */
  private static final double SAME = 1e-7;

  /** Empty without a reference, or if the series means something else there. */
  static Optional<Gap> of(Findings findings, Series series) {
    return Optional.ofNullable(findings.reference().result())
        .filter(reference -> meansTheSame(series, reference, findings.economy()))
        .map(reference -> new Gap(reference, findings.result(), series));
  }

  double[] referenceMeans() {
    return reference.summary(series.key()).mean();
  }

  double[] currentMeans() {
    return current.summary(series.key()).mean();
  }

  Measures measures() {
    return Measures.of(current.scenario());
  }

  boolean isPartial() {
    return current.paths() < current.scenario().run().paths();
  }

  boolean hasEnoughPaths() {
    return isTelling(reference) && isTelling(current);
  }

  Effect atEnd() {
    return at(current.times().length - 1);
  }

  /** At the output time with this index. The margin is NaN if none can be given. */
  Effect at(int index) {
    double before = referenceMeans()[index];
    double after = currentMeans()[index];
    double scale = series.kind() == Series.Kind.MONEY ? Math.abs(before) : 1;
    double time = current.times()[index];
    if (hasEnoughPaths() && Math.abs(after - before) <= SAME * scale) {
      return new Effect(series, time, before, after, 0, 0);
    }
    double margin =
        (isPartial() ? MANY_LOOKS : 1) * (error(reference, index) + error(current, index));
    return new Effect(series, time, before, after, after - before, margin);
  }

  /**
   * The widest gap, if it is clearly wider than at the end, as after a crackdown that has faded.
   */
  Optional<Effect> passingPeak() {
    double[] before = referenceMeans();
    double[] after = currentMeans();
    Effect end = atEnd();
    double left = Math.abs(end.difference()) + end.margin();
    int widest = -1;
    double width = -1;
    for (int i = 0; i < after.length; i++) {
      double gap = Math.abs(after[i] - before[i]);
      if (Double.isFinite(gap) && gap > width) {
        widest = i;
        width = gap;
      }
    }
    return Optional.of(widest)
        .filter(index -> index >= 0)
        .map(this::at)
        .filter(Effect::isClear)
        .filter(peak -> Math.abs(peak.difference()) - MANY_LOOKS * peak.margin() > 1.25 * left);
  }

  /** Half the width of the 95% interval of one run's mean. */
  private double error(Result run, int index) {
    if (!run.scenario().hasEvents()) {
      return 0;
    }
    if (!isTelling(run) || lacksPaths(run, index)) {
      return Double.NaN;
    }
    double sd = run.summary(series.key()).sd()[index];
    return Interval.standardErrors(run.paths()) * sd / Math.sqrt(run.paths());
  }

  /** A sector's mean income rests only on the paths on which it has members. */
  private boolean lacksPaths(Result run, int index) {
    Economy economy = run.scenario().economy();
    return sectorOf(series, economy).stream()
        .anyMatch(
            sector ->
                IntStream.range(0, economy.classes())
                    .allMatch(j -> run.summary(Series.groupKey(j, sector)).q05()[index] <= 0));
  }

  private static boolean isTelling(Result run) {
    return run.paths() >= LEAST_PATHS || !run.scenario().hasEvents();
  }

  private static boolean meansTheSame(Series series, Result reference, Economy now) {
    Economy then = reference.scenario().economy();
    boolean group = series.kind() == Series.Kind.GROUP;
    boolean bySector = group || sectorOf(series, now).isPresent();
    return reference.series().containsKey(series.key())
        && (!bySector || then.sectors() == now.sectors())
        && (!group || then.classes() == now.classes());
  }

  private static Optional<Integer> sectorOf(Series series, Economy economy) {
    return IntStream.range(0, economy.sectors())
        .filter(sector -> Series.meanIncomeKey(sector).equals(series.key()))
        .boxed()
        .findFirst();
  }
}
