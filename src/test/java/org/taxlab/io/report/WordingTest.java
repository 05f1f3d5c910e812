package org.taxlab.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taxlab.analysis.Compared.SMALL;
import static org.taxlab.analysis.Compared.comparison;
import static org.taxlab.analysis.Compared.run;
import static org.taxlab.analysis.Compared.series;
import static org.taxlab.analysis.Compared.withIntensity;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.DistributionFit;
import org.taxlab.analysis.Effect;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.JumpSize;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.Response;
import org.taxlab.model.ResponsePreset;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

class WordingTest {
  @Test
  void aClearEffectIsGivenWithItsIntervalApartFromTheSpread() {
    String text = finding(SMALL, withIntensity(SMALL, 4).withName("More"));
    assertThat(text)
        .containsPattern(
            "“More” raises mean compliance at t = 100 by 1[67][.\\d]* percentage points")
        .containsPattern(
            "How well the mean is known: [^:]* ±0\\.\\d+ points \\(95% interval, 300 pairs")
        .containsPattern(
            "How much paths vary: Nine paths in ten end with compliance of 5\\d.\\d% to 7")
        .contains("tax gap is", "points lower", "cost of audits, which is set to 0 here");
  }

  @Test
  void aDifferenceWithinNoiseIsCalledSo() {
    Comparison equalMeans = BuiltIns.comparisons().get(0);
    assertThat(finding(equalMeans.baseline(), equalMeans.reforms().get(0)))
        .contains("no clear difference", "is within noise");
  }

  @Test
  void aPassingEffectLeadsWithItsPeak() {
    Scenario crackdown = BuiltIns.comparisons().get(2).reforms().get(0);
    assertThat(finding(SMALL, crackdown))
        .containsPattern(
            "raises mean compliance by up to 1\\d[.\\d]* percentage points, at t = (3\\d|40)");
  }

  @Test
  void runsWithoutChanceOrWithOnePathSayWhatTheyKnow() {
    Scenario flow = PaperScenarios.flow();
    assertThat(finding(flow, flow)).contains("unchanged, at 50.0%", "neither scenario has random");
    Scenario once = SMALL.withRun(SMALL.run().withPaths(1));
    assertThat(finding(once, withIntensity(once, 4)))
        .contains("one path cannot tell that from luck");
  }

  @Test
  void aDifferenceHasNoMoreDigitsThanItsIntervalSupports() {
    Series share = series(Series.COMPLIANT_SHARE);
    assertThat(
            Amounts.of(PaperExample.COMBINED)
                .signed(new Effect(share, 1, 0.5, 0.5, -0.000_091_6, 0.003)))
        .isEqualTo("−0.009 points");
    assertThat(
            Amounts.of(PaperExample.COMBINED)
                .signed(new Effect(share, 1, 0.5, 0.5, 0.171_23, 0.001)))
        .isEqualTo("+17.1 points");
  }

  @Test
  void aPercentageNeedsABaseWellAwayFromZero() {
    assertThat(netRevenue(0.002, 0.004))
        .containsPattern("net revenue is [\\d.]+% lower")
        .doesNotContain("set to 0");
    Result free = run(SMALL, SMALL).of(0);
    double breakEven =
        free.summary(Series.NET_REVENUE).mean()[100] / free.summary(Series.AUDITS).mean()[100];
    for (double[] costs : new double[][] {{0.99, 0.995}, {0.5, 1.5}, {1.5, 0.5}, {2, 3}}) {
      assertThat(netRevenue(costs[0] * breakEven, costs[1] * breakEven))
          .containsPattern("net revenue is [\\d.]+ (lower|higher) \\(.+ instead of .+\\)");
    }
  }

  private static String netRevenue(double baselineCost, double reformCost) {
    return finding(
        SMALL.withAudit(SMALL.audit().withCost(baselineCost)),
        SMALL.withAudit(SMALL.audit().withCost(reformCost)));
  }

  @Test
  void theContrastListsWhatDiffersAndNothingElse() {
    Scenario taxed = SMALL.withEconomy(SMALL.economy().withTaxRates(List.of(0.1, 0.200_001, 0.3)));
    assertThat(Contrast.of(comparison(SMALL, withIntensity(SMALL, 1.5), taxed)).rows())
        .containsExactly(
            List.of("Audit intensity γ", "1", "1.5", "as baseline"),
            List.of("Tax rate τ · Class 2", "0.2", "as baseline", "0.200001"));
    assertThat(Contrast.of(comparison(SMALL, SMALL.withName("Twin"))).rows()).isEmpty();
  }

  @Test
  void theContrastSaysAPresetInItsWords() {
    Response step = ResponsePreset.AUDIT_STEP.curve("audit.response", List.of(0.55, 0.0));
    Scenario reacting = SMALL.withAudit(SMALL.audit().withResponse(step));
    assertThat(Contrast.of(comparison(SMALL, reacting)).rows())
        .containsExactly(
            List.of("Audit response", "none", "audit only when compliance is below 55%"));
  }

  @Test
  void noChangedNumberEscapesTheContrast() {
    Audit levers =
        new Audit(Rate.CONSTANT, 2, new JumpSize.Uniform(0.1, 0.2), List.of(0.5, 0.6, 0.7), 0.1);
    Scenario full =
        DistributionFit.hold(SMALL)
            .withAudit(levers.withEffectiveness(new JumpSize.Beta(2, 9)))
            .withChanges(
                List.of(new Change(20, levers, SMALL.imitation(), List.of(0.2, 0.3, 0.4))));
    for (Parameter parameter : Parameter.all(full)) {
      if (parameter.quantity() != Quantity.HORIZON) {
        Scenario changed = parameter.set(full, parameter.valueIn(full) * 0.999);
        assertThat(Contrast.of(comparison(full, changed)).rows()).as(parameter.path()).isNotEmpty();
      }
    }
  }

  @Test
  void longListsAreOutlined() {
    Scenario nine = PaperScenarios.nineClasses();
    assertThat(Contrast.of(comparison(SMALL, nine)).rows())
        .contains(
            List.of("Income r", "10; 20; 30", "10 … 90 (9 values)"),
            List.of("Starting share x₀", "3×2 table", "9×3 table"));
    assertThat(Contrast.of(comparison(nine, DistributionFit.hold(nine))).rows())
        .hasSize(2)
        .allMatch(row -> row.get(2).matches("\\d+ changed, most in Class .* instead of .*"));
  }

  @Test
  void whatIsNotLikeForLikeIsSaid() {
    Scenario other =
        PaperScenarios.nineClasses()
            .withRun(new RunSettings(200, 101, 300, 7))
            .withChanges(List.of(new Change(150, SMALL.audit(), null, List.of())));
    assertThat(String.join("\n", Caveats.of(comparison(SMALL, other))))
        .contains(
            "horizon 100 instead of 200, seed 1 instead of 7.",
            "class shares are not compared",
            "matched by position",
            "other incomes",
            "after the horizon");
    Scenario topRate = SMALL.withEconomy(SMALL.economy().withTaxRates(List.of(0.1, 0.2, 0.9)));
    assertThat(Caveats.of(comparison(SMALL, withIntensity(SMALL, 2), topRate)))
        .singleElement()
        .asString()
        .contains("richest class, which moves nobody");
  }

  private static String finding(Scenario baseline, Scenario reform) {
    Finding finding = Finding.all(run(baseline, reform)).get(0);
    StringBuilder text = new StringBuilder(finding.headline());
    finding
        .points()
        .forEach(p -> text.append(' ').append(p.heading()).append(": ").append(p.text()));
    return text.toString().replace('\u00a0', ' ');
  }
}
