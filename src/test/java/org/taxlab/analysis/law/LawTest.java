package org.taxlab.analysis.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.analysis.law.LawReferences.expected;
import static org.taxlab.analysis.law.LawReferences.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.analysis.law.ShareDistribution.Summary;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Rate;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Estimate;
import org.taxlab.simulation.HittingTimes;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

class LawTest {
  private static final JumpSize ANY = new JumpSize.Uniform(0, 1);

  @Test
  void thePapersExampleMatchesTheReference() {
    Law.Result law = law(scenario("law-paper"));

    assertMatches(
        law.course().atHorizon().summary(), expected("law-paper").get("compliantShareAt100"));
    assertMatches(law.longRun().distribution().summary(), expected("law-paper").get("longRun"));
    assertThat(law.landscape().stableStates()).containsExactly(0.5);
    assertThat(law.longRun().distribution().modes())
        .singleElement()
        .satisfies(mode -> assertThat(mode).isCloseTo(0.5, within(0.011)));
    assertThat(law.course().summaries().get(0))
        .isEqualTo(new Summary(0.5, 0, 0.5, 0.5, 0.5, 0.5, 0.5));
    assertThat(law.course().audits()).isCloseTo(50, within(1e-6));
    assertThat(law.course().averageShare()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aSocialNormHasTwoStableStatesAndACrackdownTipsIt() {
    Scenario tipping = scenario("law-tipping");
    Law.Result law = law(tipping);

    assertMatches(
        law.course().atHorizon().summary(), expected("law-tipping").get("compliantShareAt100"));
    assertMatches(law.longRun().distribution().summary(), expected("law-tipping").get("longRun"));
    // Where 1 − c = 3c × response(c).
    assertThat(law.landscape().stableStates()).containsExactly(0.25, 0.806451613);
    assertThat(law.landscape().tippingPoints())
        .singleElement()
        .satisfies(c -> assertThat(1 - c).isCloseTo(3 * c * (1 - 4.6 * (c - 0.45)), within(1e-7)));
    assertThat(law.longRun().distribution().modes()).hasSize(2);
    for (int factor : new int[] {3, 6}) {
      Scenario cracked =
          tipping.withChanges(
              List.of(Change.scaling(20, 30, Map.of("audit.intensity", (double) factor))));
      assertMatches(
          law(cracked).course().atHorizon().summary(),
          expected("law-tipping")
              .at("/at100AfterCrackdown/intensity " + factor + " from 20 until 30"));
    }
  }

  /** Seeded. Each comparison allows five standard errors: a false alarm in 10⁶ seeds. */
  @Test
  void theMeanTimeOfASwitchIsThatOfSimulatedPaths() {
    Scenario tipping = scenario("law-tipping");
    Scenario restless =
        tipping
            .withAudit(new Audit(Rate.CONSTANT, 1, 0.2))
            .withImitation(
                new Imitation(Rate.CONSTANT, 3, 0.2).withResponse(tipping.imitation().response()))
            .withRun(tipping.run().withHorizon(2000).withSamples(2).withPaths(2000));

    for (LongRun.Switch passage : law(restless).longRun().switches()) {
      double from = passage.from() / 3;
      double[] row = {from, 1.0 / 3 - from};
      Estimate time =
          HittingTimes.run(
                  restless.withInitial(Matrix.of(new double[][] {row, row, row})),
                  passage.to(),
                  Workers.serial(),
                  ProgressListener.none())
              .time();

      assertThat(time.count()).isEqualTo(2000);
      assertThat(time.mean()).isCloseTo(passage.meanTime(), within(5 * time.standardError()));
    }
  }

  @Test
  void aStartOnAStepTakesItsLaterValue() {
    Response below =
        new Response(
            List.of(
                new Response.Point(0, 1),
                new Response.Point(0.5, 1),
                new Response.Point(0.5, 0),
                new Response.Point(1, 0)));
    Scenario paper = scenario("law-paper");
    Scenario resting =
        paper
            .withAudit(paper.audit().withResponse(below))
            .withImitation(null)
            .withRun(paper.run().withPaths(50));

    assertThat(law(resting).longRun().distribution().summary().q95()).isCloseTo(0.5, within(1e-12));
    assertThat(law(resting).course().audits()).isZero();
    assertThat(
            Simulation.run(resting, Workers.serial(), ProgressListener.none())
                .summary(Series.AUDITS)
                .mean()[100])
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"2, 0.1, 1, 0.3", "30, 0.002, 10, 0.001", "1, 1, 2, 0.5"})
  void constantRatesGiveTheClosedFormsOfMeanAndVariance(
      double gamma, double delta, double eta, double epsilon) {
    Law.Result law =
        law(constant(gamma, new JumpSize.Fixed(delta), eta, new JumpSize.Fixed(epsilon)));

    double speed = gamma * delta + eta * epsilon;
    double rest = gamma * delta / speed;
    double decay = gamma * delta * (2 - delta) + eta * epsilon * (2 - epsilon);
    double feed = 2 * gamma * delta * (1 - delta);
    double square = (gamma * delta * delta + feed * rest) / decay;
    for (int t : new int[] {1, 5, 30, 100}) {
      double mean = rest + (0.5 - rest) * Math.exp(-speed * t);
      double passing = feed * (0.5 - rest) / (decay - speed);
      double second =
          square
              + passing * Math.exp(-speed * t)
              + (0.25 - square - passing) * Math.exp(-decay * t);
      assertThat(law.course().summaries().get(t).mean()).isCloseTo(mean, within(1e-9));
      assertThat(law.course().summaries().get(t).sd())
          .isCloseTo(Math.sqrt(second - mean * mean), within(Law.ACCURACY));
    }
    assertThat(law.longRun().distribution().summary().sd())
        .isCloseTo(Math.sqrt(square - rest * rest), within(Law.ACCURACY));
  }

  @Test
  void evenlyDrawnSizesEndInABetaDistribution() {
    BetaDistribution beta = new BetaDistribution(2.0 / 3, 1.0 / 3);
    for (JumpSize size : List.of(ANY, new JumpSize.Beta(1, 1))) {
      ShareDistribution longRun = law(constant(0.2, size, 0.1, size)).longRun().distribution();

      assertThat(longRun.summary().mean()).isCloseTo(beta.getNumericalMean(), within(Law.ACCURACY));
      assertThat(longRun.summary().sd())
          .isCloseTo(Math.sqrt(beta.getNumericalVariance()), within(Law.ACCURACY));
      assertThat(longRun.summary().q25())
          .isCloseTo(beta.inverseCumulativeProbability(0.25), within(1e-3));
      assertThat(longRun.modes()).containsExactly(0.0, 1.0);
    }
  }

  @Test
  void halvingJumpsEndInTheUniformDistribution() {
    JumpSize half = new JumpSize.Fixed(0.5);
    ShareDistribution longRun = law(constant(1, half, 1, half)).longRun().distribution();

    assertThat(Arrays.stream(longRun.density()).boxed())
        .allSatisfy(density -> assertThat(density).isCloseTo(1, within(0.01)));
    assertThat(longRun.modes()).isEmpty();
  }

  @Test
  void auditsAloneEndInFullCompliance() {
    Law.Result law = law(scenario("law-paper").withImitation(null));

    assertThat(law.course().atHorizon().summary().mean()).isCloseTo(0.9197, within(Law.ACCURACY));
    assertThat(law.longRun().distribution().summary().mean()).isCloseTo(1, within(1e-9));
    assertThat(law.landscape().stableStates()).containsExactly(1.0);
  }

  /** Seeded. Each of the 20 comparisons allows five standard errors: a false alarm in 10⁵ seeds. */
  @Test
  void theSimulationAgreesThroughAReformWithRandomSizes() {
    Scenario scenario =
        constant(1, new JumpSize.Beta(2, 30), 1, new JumpSize.Uniform(0.02, 0.1))
            .withChanges(List.of(Change.scaling(20.5, 40, Map.of("audit.intensity", 4.0))));
    scenario = scenario.withAudit(scenario.audit().withClassWeights(List.of(0.5, 0.5, 0.5)));

    Law.Result law = law(scenario);
    Result.Summary simulated =
        Simulation.run(scenario, Workers.serial(), ProgressListener.none())
            .summary(Series.COMPLIANT_SHARE);

    for (int t = 10; t <= 100; t += 10) {
      Summary exact = law.course().summaries().get(t);
      double error = exact.sd() / Math.sqrt(scenario.run().paths());
      assertThat(simulated.mean()[t]).isCloseTo(exact.mean(), within(5 * error));
      assertThat(simulated.sd()[t]).isCloseTo(exact.sd(), within(5 * error));
    }
  }

  @Test
  void whereThereIsNoLawItSaysWhy() {
    Scenario paper = scenario("law-paper");
    Scenario targeted = paper.withAudit(paper.audit().withClassWeights(List.of(0.0, 1.0, 1.0)));
    JumpSize tiny = new JumpSize.Fixed(1e-6);

    assertThatThrownBy(() -> new Law(targeted))
        .hasMessageContaining("audit.classWeights is unequal")
        .hasMessageContaining("A simulation");
    assertThatThrownBy(
            () -> new Law(constant(20, tiny, 20, tiny)).run(new Budget(1e9, 1), Workers.serial()))
        .hasMessageContaining("too fine");
  }

  static Law.Result law(Scenario scenario) {
    return new Law(scenario).run(Budget.COMMAND_LINE, Workers.serial());
  }

  static void assertMatches(Summary found, JsonNode expected) {
    assertThat(found.mean()).isCloseTo(expected.get("mean").asDouble(), within(Law.ACCURACY));
    assertThat(found.sd()).isCloseTo(expected.get("sd").asDouble(), within(Law.ACCURACY));
    assertThat(found.q05()).isCloseTo(expected.get("q05").asDouble(), within(5e-4));
    assertThat(found.q50()).isCloseTo(expected.get("q50").asDouble(), within(5e-4));
    assertThat(found.q95()).isCloseTo(expected.get("q95").asDouble(), within(5e-4));
  }

  private static Scenario constant(double gamma, JumpSize delta, double eta, JumpSize epsilon) {
    return scenario("law-paper")
        .withAudit(new Audit(Rate.CONSTANT, gamma, 0).withEffectiveness(delta))
        .withImitation(new Imitation(Rate.CONSTANT, eta, epsilon));
  }
}
