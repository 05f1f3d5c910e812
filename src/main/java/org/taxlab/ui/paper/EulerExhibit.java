package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.display;
import static org.taxlab.io.NumberText.percent;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.taxlab.analysis.paper.EulerScheme;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Plain against conserving Euler: every group, and the total population. */
final class EulerExhibit implements Exhibit {

  static final double STEP = 0.1;

  /** The error in the total at which a scheme counts as having lost the population. */
  private static final double LOST = 0.01;

  private record Run(String name, List<Matrix> states) {
    double[] times() {
      return IntStream.range(0, states.size()).mapToDouble(step -> step * STEP).toArray();
    }

    double[] values(ToDoubleFunction<Matrix> value) {
      return states.stream().mapToDouble(value).toArray();
    }

    double largestError() {
      return states.stream().mapToDouble(EulerExhibit::error).max().orElseThrow();
    }

    String lostAt() {
      long steps = states.stream().takeWhile(state -> error(state) < LOST).count();
      return steps == states.size() ? "never" : "at t = " + display(STEP * (double) steps);
    }
  }

  private record Runs(Run conserving, Run printed, Run simplified) {
    Plot plot(String title, String summary, Axis axis, ToDoubleFunction<Matrix> value) {
      return Plot.builder(title, summary, Axis.time(), axis)
          .line(conserving.name(), Colour.variant(0), conserving.times(), conserving.values(value))
          .dashed(printed.name(), Colour.FLOW, printed.times(), printed.values(value))
          .line(simplified.name(), Colour.variant(1), simplified.times(), simplified.values(value))
          .build();
    }
  }

  @Override
  public StopFigure compute(
      List<Setting> settings, Workers workers, ProgressListener<StopFigure> progress) {
    Scenario scenario = settings.get(0).scenario();
    Runs runs =
        new Runs(
            new Run("Conserving Euler", EulerScheme.CONSERVING.solve(scenario, STEP)),
            new Run("Plain Euler, as printed", EulerScheme.AS_PRINTED.solve(scenario, STEP)),
            new Run("Plain Euler, simplified", EulerScheme.SIMPLIFIED.solve(scenario, STEP)));
    String finding =
        "With the simplified equation, plain Euler is %s off in the total population %s. On the equation as printed, its error never exceeds %s."
            .formatted(
                percent(LOST),
                runs.simplified().lostAt(),
                display(runs.printed().largestError(), 2));
    return new StopFigure(
        finding,
        List.of(
            new StopFigure.Panel("The total population", 2, totals(runs)),
            new StopFigure.Panel("Every group", 3, groups(runs, scenario.economy().classes()))),
        List.of(errors(runs)));
  }

  private static List<Plot> totals(Runs runs) {
    return List.of(
        runs.plot(
            "Total population",
            "It should stay at 100%. A line stops once it is off by a half.",
            Axis.percent("Total population"),
            Matrix::sum),
        runs.plot(
            "Error in the total",
            "A straight line here is exponential growth. Errors below 10⁻¹⁶ are drawn at −16.",
            Axis.of("Error, as a power of ten").between(-16, 0),
            state -> Math.max(-16, Math.log10(error(state)))));
  }

  private static List<Plot> groups(Runs runs, int classes) {
    String summary =
        "The schemes agree until the simplified one breaks away "
            + runs.simplified().lostAt()
            + ".";
    return IntStream.range(0, Groups.ALL.size())
        .mapToObj(
            cell ->
                runs.plot(
                    Groups.ALL.get(cell).label(),
                    summary,
                    Axis.of(Groups.ALL.get(cell)),
                    state -> state.get(cell % classes, cell / classes)))
        .toList();
  }

  private static StopFigure.Table errors(Runs runs) {
    return new StopFigure.Table(
        "Error in the total population, with steps of " + display(STEP),
        List.of("Scheme", "Largest error", percent(LOST) + " off"),
        List.of(runs.simplified(), runs.printed(), runs.conserving()).stream()
            .map(run -> List.of(run.name(), display(run.largestError(), 2), run.lostAt()))
            .toList(),
        "The moment of the breakdown, and whether the total collapses or explodes, depend on rounding.");
  }

  private static double error(Matrix state) {
    return Math.abs(state.sum() - 1);
  }
}
