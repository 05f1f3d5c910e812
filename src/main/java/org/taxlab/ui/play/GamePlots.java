package org.taxlab.ui.play;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.taxlab.classroom.game.Course;
import org.taxlab.classroom.game.Game;
import org.taxlab.classroom.game.Level;
import org.taxlab.classroom.game.Verdict;
import org.taxlab.io.NumberText;
import org.taxlab.simulation.SamplePath.Trace;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** The compliant share over a game, on axes that stay put from round to round. */
final class GamePlots {

  static final String YOU = "You";
  static final String STEADY = "Steady audits";
  static final String BEST = "The best rule";

  private GamePlots() {}

  static Plot alone(Level level, Course course) {
    Trace trace = course.trace();
    double[] now = {trace.times()[trace.times().length - 1]};
    return frame(level, "Compliance stands at " + percent(course) + ".")
        .line(YOU, Colour.variant(0), trace.times(), trace.values())
        .points("Now", Colour.variant(0), Plot.Symbol.CIRCLE, now, new double[] {course.share()})
        .build();
  }

  static Plot compared(Level level, Verdict verdict) {
    Trace player = verdict.player().course().trace();
    Trace steady = verdict.steady().course().trace();
    Trace best = verdict.best().course().trace();
    String summary =
        "Compliance ends at %s for you, %s under steady audits and %s under the best rule."
            .formatted(
                percent(verdict.player().course()),
                percent(verdict.steady().course()),
                percent(verdict.best().course()));
    return frame(level, summary)
        .dashed(STEADY, Colour.NEUTRAL, steady.times(), steady.values())
        .line(YOU, Colour.variant(0), player.times(), player.values())
        .behind(BEST, Colour.variant(1), best.times(), best.values())
        .build();
  }

  /** On the level whose score is money, which the compliant share alone does not explain. */
  static Plot treasuries(Verdict verdict) {
    Level level = Level.TREASURY;
    double[] years = IntStream.rangeClosed(0, Game.ROUNDS).asDoubleStream().toArray();
    String summary =
        "The treasury ends at %s for you, %s under steady audits and %s under the best rule."
            .formatted(
                level.word(verdict.player().score()),
                level.word(verdict.steady().score()),
                level.word(verdict.best().score()));
    return Plot.builder(
            "What the treasury has",
            summary,
            Axis.of("Rounds played").between(0, Game.ROUNDS),
            Axis.of("Million euros"))
        .dashed(STEADY, Colour.NEUTRAL, years, millions(verdict.steady()))
        .line(YOU, Colour.variant(0), years, millions(verdict.player()))
        .behind(BEST, Colour.variant(1), years, millions(verdict.best()))
        .build();
  }

  private static double[] millions(Verdict.Side side) {
    return Arrays.stream(side.course().treasuries()).map(euros -> euros / 1e6).toArray();
  }

  private static Plot.Builder frame(Level level, String summary) {
    return Plot.builder(
            "Who pays their tax",
            summary,
            Axis.of("Rounds played").between(0, Game.ROUNDS),
            Axis.percent("Compliant share").between(0, 1))
        .level(
            "The norm takes hold",
            Colour.EQUILIBRIUM,
            level == Level.NORM ? Level.NORM_HOLDS : Double.NaN);
  }

  private static String percent(Course course) {
    return NumberText.percent(course.share(), 0);
  }
}
