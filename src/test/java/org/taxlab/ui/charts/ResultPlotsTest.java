package org.taxlab.ui.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Change;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

class ResultPlotsTest {

  private static final Scenario COMBINED =
      PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withPaths(200));

  @Test
  void aTrajectoryNamesEverythingItDrawsInAFewKilobytes() {
    Scenario reformed =
        COMBINED.withChanges(List.of(new Change(50, null, null, List.of(0.2, 0.2, 0.3))));
    SamplePath path = Simulation.path(reformed, 0, Workers.serial());

    Plot plot = ResultPlots.trajectory(run(reformed), series("x_1_1"), List.of(path), 0.19);

    assertThat(plot.legend())
        .containsExactly(
            "90% of paths",
            "50% of paths",
            "One path",
            "Audit",
            "Imitation",
            "Mean",
            "No audits or imitation",
            "Equilibrium x*",
            "Timed reform");
    assertThat(String.join("", plot.wire().layers())).hasSizeLessThan(9000);
  }

  @Test
  void manyLastingReformsBecomeOneShadedStretch() {
    List<Change> reforms =
        IntStream.rangeClosed(1, 50)
            .mapToObj(at -> new Change(at, COMBINED.audit(), null, List.of()))
            .toList();
    Plot plot =
        ResultPlots.trajectory(
            run(COMBINED.withChanges(reforms)), series("compliantShare"), List.of(), Double.NaN);

    assertThat(plot.legend()).contains("50 timed reforms").doesNotContain("Timed reform");
  }

  @Test
  void withoutEventsOnlyTheFlowIsDrawn() {
    Plot plot =
        ResultPlots.trajectory(
            run(COMBINED.withoutEvents()), series("compliantShare"), List.of(), Double.NaN);

    assertThat(plot.legend()).containsExactly("No audits or imitation");
    assertThat(plot.summary()).isEqualTo("It starts and ends at 50%.");
  }

  @Test
  void anEmptySectorIsExplainedInsteadOfShownAsANumber() {
    Matrix allCompliant =
        Matrix.of(new double[] {0.5, 0}, new double[] {0.25, 0}, new double[] {0.25, 0});
    Result result = run(COMBINED.withImitation(null).withInitial(allCompliant));
    Series evadersIncome = series("meanIncome_2");

    assertThat(ResultPlots.trajectory(result, evadersIncome, List.of(), Double.NaN).summary())
        .contains("the sector is empty");
    assertThat(ResultPlots.densities(result, evadersIncome, Double.NaN).summary())
        .isEqualTo("At t = 100 it is undefined on every path.");
  }

  @Test
  void aDensitysSummaryAgreesWithTheQuartilesOfThePaths() {
    Result result = run(COMBINED.withRun(COMBINED.run().withPaths(2000)));

    String summary = ResultPlots.densities(result, series("compliantShare"), 0.5).summary();

    String[] quartiles = summary.replaceAll(".*between (.*)% and (.*)%.", "$1;$2").split(";", -1);
    Result.Summary exact = result.summary("compliantShare");
    assertThat(Double.parseDouble(quartiles[0])).isCloseTo(100 * exact.q25()[100], within(0.6));
    assertThat(Double.parseDouble(quartiles[1])).isCloseTo(100 * exact.q75()[100], within(0.6));
  }

  private static Series series(String key) {
    return Series.named(PaperExample.ECONOMY, "series", key);
  }

  private static Result run(Scenario scenario) {
    return Simulation.run(scenario, Workers.serial(), ProgressListener.none());
  }
}
