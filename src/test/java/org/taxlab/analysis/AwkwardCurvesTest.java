package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.AuditOptimum.Optimum;
import org.taxlab.analysis.AuditOptimum.Shape;
import org.taxlab.analysis.GoalSeek.Contact;
import org.taxlab.analysis.GoalSeek.Meeting;
import org.taxlab.analysis.GoalSeek.Verdict;
import org.taxlab.io.Json;
import org.taxlab.io.StudyJson;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Faults;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * The searches on curves with jumps, humps and rival peaks: the model's, and formulas on 0 to 1.
 */
class AwkwardCurvesTest {
  private static final ParameterRange UNIT = new ParameterRange("audit.intensity", 0, 1);
  private static final Scenario ANY = ConstantRates.scenario(1000, 1);

  @Test
  void reformMovingPastTheHorizonJumpsOverTheTarget() {
    GoalSeek.Result result = seek("seek-across-a-jump", "changes[1].at", 50, 150, "revenue", 0.02);

    assertThat(result.verdict()).isEqualTo(Verdict.JUMPED_OVER);
    assertThat(result.solution()).isNull();
    assertThat(result.jumps()).hasSize(1);
    GoalSeek.Jump jump = result.jumps().get(0);
    assertThat(jump.before().value()).isEqualTo(100);
    assertThat(jump.before().reading().mean()).isGreaterThan(0.03);
    assertThat(jump.after().reading().mean()).isCloseTo(0.0118, within(1e-4));
    assertThat(Json.toText(StudyJson.of(result))).contains("\"jumped-over\"", "\"before\"");
  }

  @Test
  void meanWithinItsErrorOfTheTargetElsewhereSpoilsUniqueness() {
    GoalSeek.Result result = seek("seek-on-a-hump", "audit.intensity", 0, 40, "netRevenue", 1.0555);

    assertThat(result.solution().value()).isCloseTo(12.55, within(0.01));
    assertThat(result.solution().unique()).isFalse();
    assertThat(result.meetings())
        .extracting(Meeting::contact)
        .containsExactly(Contact.NEAR, Contact.CROSSES);
    assertThat(result.meetings().get(0).interval().low()).isZero();
  }

  /** The hump tops 1.21 near 3, and the first scan has nothing between 0 and 50. */
  @Test
  void humpInsideTheFirstStepOfTheScanIsCrossedTwice() {
    GoalSeek.Result result = seek("seek-on-a-hump", "audit.intensity", 0, 400, "netRevenue", 1.19);

    assertThat(result.meetings())
        .extracting(Meeting::contact)
        .containsExactly(Contact.CROSSES, Contact.CROSSES);
    assertThat(result.solution().value()).isLessThan(3);
  }

  @Test
  void jumpAtAnyPlaceIsToldFromASteepRise() {
    for (double at : new Random(1).doubles(30).toArray()) {
      GoalSeek.Result jump = seek(x -> x < at ? x : x + 5, 0, 1.5);
      GoalSeek.Result steep = seek(x -> 2 + Math.tanh(1e4 * (x - at)), 0, 2.5);

      assertThat(jump.verdict()).as("at %s", at).isEqualTo(Verdict.JUMPED_OVER);
      assertThat(jump.jumps().get(0).after().value()).isCloseTo(at, within(1e-8));
      assertThat(steep.solution().achieved().mean()).isCloseTo(2.5, within(1e-4));
      assertThat(steep.jumps()).isEmpty();
    }
  }

  /** The bump is above the target over 0.8% of the range; the scan's step is 6%. */
  @Test
  void narrowBumpBesideAPlainCrossingIsFoundByItsFlanks() {
    for (double at : new Random(2).doubles(30, 0.05, 0.5).toArray()) {
      GoalSeek.Result result =
          seek(x -> 2 * Math.pow(x, 8) + 1.05 * bump(x, at, 0.02), 0.001, 1.02);

      assertThat(result.meetings()).as("at %s", at).hasSize(3);
      assertThat(result.solution().value()).isCloseTo(at, within(0.01));
    }
  }

  @Test
  void everyWayOfMeetingHasItsWord() {
    DoubleUnaryOperator hill = x -> 1 - Math.pow(x - 0.4, 2);

    assertThat(seek(x -> x, 0.01, 0.3).verdict()).isEqualTo(Verdict.MET_ONCE);
    assertThat(seek(hill, 0.01, 1.01).verdict()).isEqualTo(Verdict.WITHIN_ERROR);
    assertThat(seek(hill, 0.01, 1.03).verdict()).isEqualTo(Verdict.OUT_OF_REACH);
    assertThat(seek(hill, 0.01, 0.99).meetings())
        .extracting(Meeting::contact)
        .containsExactly(Contact.GRAZES);
    assertThat(seek(x -> Math.min(x, 0.5), 0, 0.5).meetings())
        .extracting(Meeting::contact)
        .containsExactly(Contact.STAYS);
    assertThat(seek(x -> Math.abs(x - 0.53) < 0.01 ? Double.NaN : x, 0, 0.53).verdict())
        .isEqualTo(Verdict.UNDEFINED);
  }

  @Test
  void curveTooWildForTheSearchIsNotCalledSettled() {
    GoalSeek.Result result = seek(x -> Math.sin(130 * x), 0.001, 0.5);

    assertThat(result.coverage().settled()).isFalse();
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_UNIQUE);
    assertThat(result.trials()).hasSizeLessThanOrEqualTo(GoalSeek.MOST_VALUES);
  }

  /** The scan has 0.66 and 0.77, and sees the narrow peak at a quarter of its height. */
  @Test
  void higherPeakBetweenScannedValuesBeatsTheObviousOne() {
    Optimum optimum = optimum(x -> bump(x, 0.1, 0.05) + 1.2 * bump(x, 0.71, 0.03), 0.002);

    assertThat(optimum.best().intensity()).isCloseTo(0.71, within(0.005));
    assertThat(optimum.shape()).isEqualTo(Shape.PEAK);
    assertThat(optimum.rivals()).hasSize(1);
    assertThat(optimum.rivals().get(0).trial().intensity()).isCloseTo(0.1, within(0.01));
    assertThat(optimum.rivals().get(0).tied()).isFalse();
  }

  @Test
  void equalPeaksAreTiedAndFlatTopsAreNamed() {
    Optimum twins = optimum(x -> bump(x, 0.2, 0.05) + bump(x, 0.7, 0.05), 0.01);

    assertThat(twins.rivals()).extracting(AuditOptimum.Rival::tied).containsExactly(true);
    assertThat(optimum(x -> 1 - Math.pow(x - 0.5, 4), 0.005).shape()).isEqualTo(Shape.FLAT_TOP);
    assertThat(optimum(x -> 1 + x / 1000, 0.005).shape()).isEqualTo(Shape.FLAT);
    assertThat(optimum(x -> x, 0.005).shape()).isEqualTo(Shape.AT_END);
    assertThat(optimum(x -> -x, 0.005).shape()).isEqualTo(Shape.AT_START);
  }

  private static double bump(double x, double at, double width) {
    return 1 / (1 + Math.pow((x - at) / width, 2));
  }

  private static GoalSeek.Result seek(
      String fault, String parameter, double from, double to, String series, double target) {
    return new GoalSeek(
            Faults.scenario(fault), new ParameterRange(parameter, from, to), series, target)
        .run(Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none());
  }

  private static GoalSeek.Result seek(DoubleUnaryOperator mean, double error, double target) {
    ResponseCurve curve = curve(mean, error);
    curve.scan(UNIT.grid(9));
    return new GoalSeek(ANY, UNIT, "revenue", target).search(curve);
  }

  private static Optimum optimum(DoubleUnaryOperator mean, double error) {
    return new AuditOptimum(ANY, 0, 0, 1).search(curve(mean, error)).optimum();
  }

  private static ResponseCurve curve(DoubleUnaryOperator mean, double standardError) {
    return new ResponseCurve(
        UNIT,
        1000,
        x -> {
          Reading reading = new Reading(mean.applyAsDouble(x), standardError, 0);
          return List.of(reading, reading, reading);
        },
        soFar -> {});
  }
}
