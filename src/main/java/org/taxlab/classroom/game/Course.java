package org.taxlab.classroom.game;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.taxlab.io.NumberText;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Method;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/** What the engine makes of a game's moves: one path, up to the end of the last round played. */
public final class Course {

  /** Of the paper's method. The compliant share is exact at any step, as trade does not move it. */
  private static final double STEP = 1;

  private final Game game;
  private final SamplePath path;

  private Course(Game game, SamplePath path) {
    this.game = game;
    this.path = path;
  }

  static Course of(Game game) {
    // A run cannot be empty, so a new game simulates a round that nothing below looks at.
    Scenario scenario = scenario(game.played() == 0 ? game.play(0) : game);
    return new Course(game, Simulation.path(scenario, 0, Workers.serial()));
  }

  /**
   * The paper's method thins events from a stream of candidates, at the highest rate of any regime.
   * A last regime with the largest move, which starts as the run ends, makes that rate the same
   * whatever the moves. So all games of a seed share their candidates, and no move alters the past.
   */
  private static Scenario scenario(Game game) {
    Scenario level = game.level().scenario();
    double length = level.run().horizon() / Game.ROUNDS;
    Audit audit = requireNonNull(level.audit());
    List<Change> rounds = new ArrayList<>();
    for (int round = 0; round <= game.played(); round++) {
      int move = round < game.played() ? game.moves().get(round) : Collections.max(Game.CHOICES);
      rounds.add(new Change(round * length, audit.withIntensity(move / length), null, List.of()));
    }
    RunSettings run =
        new RunSettings(
            game.played() * length,
            game.played() + 1,
            1,
            game.seed(),
            List.of(),
            Method.PAPER,
            STEP);
    return level.withRun(run).withChanges(rounds);
  }

  /** The compliant share now. */
  public double share() {
    return shareAfter(game.played());
  }

  double shareAfter(int rounds) {
    return path.values(Series.COMPLIANT_SHARE)[rounds];
  }

  /** What a total, such as {@link Series#AUDITS}, grew by in a round, counted from 1. */
  double during(int round, String key) {
    return path.values(key)[round] - path.values(key)[round - 1];
  }

  /** What happened in the last round, or before the first what to aim for. */
  public String news() {
    int round = game.played();
    Level level = game.level();
    if (round == 0) {
      return level.goal();
    }
    int ordered = game.moves().get(round - 1);
    String audits =
        ordered == 0
            ? "You ordered no audits"
            : "You ordered %d audits and got %d"
                .formatted(ordered, Math.round(during(round, Series.AUDITS)));
    if (level.isMoney() && during(round, Series.AUDITS) > 0) {
      audits +=
          ", which cost %s and recovered %s"
              .formatted(
                  level.word(during(round, Series.AUDIT_SPENDING)),
                  level.word(during(round, Series.RECOVERED)));
    }
    long waves = Math.round(during(round, Series.IMITATIONS));
    String before = NumberText.percent(shareAfter(round - 1), 0);
    String now = NumberText.percent(share(), 0);
    return "%s. With %s of evasion, compliance %s.%s"
        .formatted(
            audits,
            waves == 0 ? "no wave" : waves == 1 ? "one wave" : waves + " waves",
            before.equals(now)
                ? "ended at " + now + " again"
                : "went from " + before + " to " + now,
            level.isMoney() ? " Taxpayers paid " + level.word(taxPaidIn(round)) + "." : "");
  }

  private double taxPaidIn(int round) {
    return during(round, Series.TREASURY)
        - during(round, Series.RECOVERED)
        + during(round, Series.AUDIT_SPENDING);
  }

  /** On a level with money: the treasury at the start, and after each round. */
  public double[] treasuries() {
    return path.values(Series.TREASURY).clone();
  }

  /** The compliant share on both sides of every event, over time counted in rounds. */
  public SamplePath.Trace trace() {
    if (game.played() == 0) {
      return new SamplePath.Trace(new double[] {0}, new double[] {share()});
    }
    SamplePath.Trace trace = path.trace(Series.COMPLIANT_SHARE);
    double length = path.times()[1];
    return new SamplePath.Trace(
        Arrays.stream(trace.times()).map(time -> time / length).toArray(), trace.values());
  }

  /** The treasury so far, or else the average compliance so far. */
  public double score() {
    if (game.level().isMoney()) {
      return path.values(Series.TREASURY)[game.played()];
    }
    SamplePath.Trace trace = trace();
    double area = 0;
    for (int i = 1; i < trace.times().length; i++) {
      area += trace.values()[i] * (trace.times()[i] - trace.times()[i - 1]);
    }
    return game.played() == 0 ? share() : area / game.played();
  }
}
