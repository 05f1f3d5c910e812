package org.taxlab.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.HittingTimes.Prospect;

/** A level of the compliant share, and when a path has truly got there rather than by rounding. */
final class TargetLevel {
  /** Lets a share that reaches the level exactly count, whichever way it was rounded. */
  private static final double ROUNDING = 1e-12;

  /** Above this level, the evading share has the digits that the compliant one has lost. */
  private static final double NEARLY_ALL = 0.999;

  private final Scenario scenario;
  private final List<Regime> regimes;
  private final double level;
  private final int sideAtStart;

  TargetLevel(Scenario scenario, double level) {
    this.scenario = scenario;
    this.level = level;
    regimes = scenario.regimes();
    double evading =
        IntStream.range(1, scenario.economy().sectors())
            .mapToDouble(scenario.initial()::columnSum)
            .sum();
    sideAtStart = side(scenario.initial().columnSum(0), evading);
  }

  /** Whether the level lies below the starting share. */
  boolean falling() {
    return sideAtStart > 0;
  }

  Prospect prospect() {
    if (sideAtStart == 0) {
      return Prospect.AT_START;
    }
    List<Regime> moving = regimes.stream().filter(this::movesTowards).toList();
    if (moving.isEmpty()) {
      return Prospect.NO_MECHANISM;
    }
    return isEnd() && moving.stream().noneMatch(this::movesEveryone)
        ? Prospect.ONLY_APPROACHED
        : Prospect.POSSIBLE;
  }

  /** Whether an event at this time, which has left these shares, has taken the path there. */
  boolean isReachedBy(EventKind event, double time, double compliant, double evading) {
    if (!isEnd()) {
      return side(compliant, evading) != sideAtStart;
    }
    // A share that only shrinks by a factor still ends as 0 in floating point.
    return event == (falling() ? EventKind.IMITATION : EventKind.AUDIT)
        && movesEveryone(regimeAt(time));
  }

  private boolean isEnd() {
    return level == 0 || level == 1;
  }

  /** The sign of the compliant share less the level. */
  private int side(double compliant, double evading) {
    double excess = level > NEARLY_ALL ? (1 - level) - evading : compliant - level;
    double rounding =
        level > NEARLY_ALL ? ROUNDING * (1 - level) + Math.ulp(level) / 2 : ROUNDING * level;
    return Math.abs(excess) <= (isEnd() ? 0 : rounding) ? 0 : excess > 0 ? 1 : -1;
  }

  private Regime regimeAt(double time) {
    int index = regimes.size() - 1;
    while (regimes.get(index).start() > time) {
      index--;
    }
    return regimes.get(index);
  }

  private boolean movesTowards(Regime regime) {
    if (scenario.economy().sectors() == 1 || regime.start() >= scenario.run().horizon()) {
      return false;
    }
    return falling()
        ? regime.imitation().intensity() * regime.imitation().response().peak() > 0
            && regime.imitation().strength().mean() > 0
        : regime.audit().intensity() * regime.audit().response().peak() > 0
            && regime.audit().effectiveness().mean() > 0
            && classes().anyMatch(j -> regime.audit().weight(j) > 0);
  }

  private boolean movesEveryone(Regime regime) {
    return falling()
        ? isWhole(regime.imitation().strength())
        : isWhole(regime.audit().effectiveness())
            && classes().allMatch(j -> regime.audit().weight(j) == 1);
  }

  private static boolean isWhole(JumpSize size) {
    return !(size instanceof JumpSize.Beta) && size.mean() == 1;
  }

  private IntStream classes() {
    return IntStream.range(0, scenario.economy().classes());
  }
}
