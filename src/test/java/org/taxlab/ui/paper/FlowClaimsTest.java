package org.taxlab.ui.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taxlab.analysis.paper.EulerScheme;
import org.taxlab.analysis.paper.EvasionSpread;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.paper.InequalityExhibit.Curve;

/** What the tour says about Euler's method and about inequality. Nothing here is random. */
class FlowClaimsTest {

  private static final Scenario EULER = FlowStops.EULER.settings().get(0).scenario();
  private static final Scenario NINE_CLASSES = FlowStops.INEQUALITY.settings().get(0).scenario();

  @Test
  void theSimplifiedEquationLosesThePopulationNearThirtyFiveByExponentialGrowth() {
    List<Double> errors =
        EulerScheme.SIMPLIFIED.solve(EULER, 0.1).stream().map(x -> Math.abs(x.sum() - 1)).toList();

    assertThat(errors.stream().takeWhile(error -> error < 0.01).count()).isBetween(320L, 380L);
    assertThat(errors.get(250) / errors.get(240)).isCloseTo(Math.pow(1.1, 10), within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(names = {"AS_PRINTED", "CONSERVING"})
  void theOtherSchemesKeepThePopulationAndFollowTheFlow(EulerScheme scheme) {
    List<Matrix> states = scheme.solve(EULER, 0.1);
    Scenario exact = EULER.withRun(EULER.run().withMethod(Method.EXACT, 0.1));
    Matrix end = Simulation.path(exact, 0, Workers.serial()).state(exact.run().samples() - 1);

    assertThat(states).hasSize(601).allMatch(state -> Math.abs(state.sum() - 1) < 1e-14);
    assertThat(states.get(600).get(1, 0)).isCloseTo(end.get(1, 0), within(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void moreEvasionRaisesGiniAndWidensTheGapFasterThanLinearly(EvasionSpread spread) {
    Curve curve = Curve.of(spread, NINE_CLASSES);
    double[] gap = curve.gap();

    assertThat(curve.gini()).isSorted().doesNotHaveDuplicates();
    for (int level = 2; level < gap.length; level++) {
      assertThat(gap[level] - gap[level - 1]).isGreaterThan(gap[level - 1] - gap[level - 2]);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everySpreadHasTheSameLevel(EvasionSpread spread) {
    List<Double> paid = spread.apply(NINE_CLASSES, 0.2).economy().sectorCompliance();

    assertThat(paid.stream().mapToDouble(share -> 1 - share).sum() / 3)
        .isCloseTo(0.2, within(1e-12));
  }

  @Test
  void theSpreadMovesGiniByAboutOnePercentAndMainlyWhenExtreme() {
    List<double[]> gini =
        Stream.of(EvasionSpread.values())
            .map(spread -> Curve.of(spread, NINE_CLASSES).gini())
            .toList();
    double[] even = gini.get(0);
    int top = even.length - 1;

    assertThat(gini.get(1)).containsExactly(even, within(0.0005));
    assertThat(gini.get(2)).containsExactly(even, within(0.0105 * even[top]));
    assertThat(Arrays.copyOf(gini.get(2), top / 2 + 1))
        .containsExactly(Arrays.copyOf(even, top / 2 + 1), within(0.001));
  }
}
