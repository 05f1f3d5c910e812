package org.taxlab.analysis;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

class CalibrationTest {
  private static final Scenario CONSTANT =
      PaperExample.COMBINED
          .withAudit(new Audit(Rate.CONSTANT, 1, 0.1))
          .withImitation(new Imitation(Rate.CONSTANT, 1, 0.1))
          .withRun(new RunSettings(10, 2, 2000, 1));

  /** Twice the 95% interval is missed less than once in 10,000. */
  @Test
  void fitsTheIntensityThatTheoryGives() {
    Calibration.Fit fit = fit(new Calibration(true, 0.8, true), CONSTANT);
    Interval interval = requireNonNull(fit.intensity()).interval();
    double width = interval.high() - interval.low();
    // Mean compliance stays at γδ / (γδ + ηε), which is 0.8 for γ = 4.
    assertThat(requireNonNull(fit.scenario().audit()).intensity()).isCloseTo(4, within(width));
    assertThat(width).isLessThan(0.3);
    assertThat(fit.scenario().initial().columnSum(0)).isCloseTo(0.8, within(1e-12));
    assertThat(Equilibrium.of(fit.scenario()).state().rowSum(0)).isCloseTo(1.0 / 3, within(1e-10));
  }

  @Test
  void fittingAloneChangesOnlyTheIntensity() {
    Scenario fitted = fit(new Calibration(false, 0.6, false), CONSTANT).scenario();
    assertThat(fitted).isNotEqualTo(CONSTANT);
    assertThat(Compared.withIntensity(fitted, 1)).isEqualTo(CONSTANT);
  }

  @Test
  void aShareBelowThatWithoutAuditsIsRefusedWithTheLimit() {
    // With no audits, compliance ends at 0.5 / e = 0.184.
    assertThatThrownBy(() -> fit(new Calibration(false, 0.1, false), CONSTANT))
        .hasMessageStartingWith("The compliant share is 0.1, but it must be at least 0.18");
  }

  @Test
  void aShareThatNoIntensityReachesIsRefusedWithTheLimit() {
    Scenario toothless = CONSTANT.withAudit(new Audit(Rate.PROPORTIONAL, 1, 1e-9));
    assertThatThrownBy(() -> fit(new Calibration(false, 0.9, false), toothless))
        .hasMessageStartingWith("The compliant share is 0.9, but it must be at most about 0.1");
  }

  @Test
  void whatCannotBeFittedIsRefusedAtOnce() {
    Calibration half = new Calibration(false, 0.5, false);
    assertThatThrownBy(() -> new Calibration(false, 70.0, false)).hasMessageContaining("70%");
    assertThatThrownBy(() -> fit(half, CONSTANT.withAudit(null)))
        .hasMessageStartingWith("audit is");
    Scenario oneSector =
        new Scenario(
            "One sector",
            PaperExample.ECONOMY.withSectorCompliance(List.of(1.0)),
            Matrix.of(new double[] {0.5}, new double[] {0.25}, new double[] {0.25}),
            CONSTANT.run());
    assertThatThrownBy(() -> fit(half, oneSector)).hasMessageContaining("a sector of evaders");
  }

  private static Calibration.Fit fit(Calibration calibration, Scenario scenario) {
    return calibration.run(
        scenario, Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none());
  }
}
