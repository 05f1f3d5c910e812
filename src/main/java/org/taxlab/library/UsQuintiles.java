package org.taxlab.library;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.DistributionFit;
import org.taxlab.io.CalibrationText;
import org.taxlab.model.Audit;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.Matrix;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;
import org.taxlab.model.Source.Kind;

/** US households in 2019, from the Congressional Budget Office's distribution of income. */
final class UsQuintiles {
  static final double COMPLIANT_SHARE = 0.7;

  private static final List<Double> INCOMES =
      List.of(23_800.0, 52_400.0, 81_800.0, 123_000.0, 332_100.0);
  private static final List<Double> FEDERAL_TAXES =
      List.of(100.0, 4_600.0, 10_600.0, 20_600.0, 81_100.0);

  /**
   * Fitted to the compliant share once, since the fit takes many runs. A test checks that it still
   * fits.
   */
  private static final double AUDIT_INTENSITY = 2.6;

  private UsQuintiles() {}

  static Scenario scenario() {
    Economy economy =
        new Economy(
            INCOMES,
            IntStream.range(0, 5).mapToObj(j -> FEDERAL_TAXES.get(j) / INCOMES.get(j)).toList(),
            List.of(1.0, 0.5),
            10_000,
            null,
            List.of(
                "Lowest fifth", "Second fifth", "Middle fifth", "Fourth fifth", "Highest fifth"),
            List.of());
    double[] quintile = {COMPLIANT_SHARE / 5, (1 - COMPLIANT_SHARE) / 5};
    Scenario held =
        DistributionFit.hold(
            new Scenario(
                "US quintiles, 2019",
                "",
                economy,
                Matrix.of(Collections.nCopies(5, quintile).toArray(double[][]::new)),
                new Audit(Rate.PROPORTIONAL, AUDIT_INTENSITY, 0.1),
                new Imitation(Rate.PROPORTIONAL, 0.5, 0.1),
                List.of(),
                new RunSettings(100, 101, 10_000, 1)));
    return held.withSources(sources(held));
  }

  private static List<Source> sources(Scenario held) {
    return List.of(
        Source.of(
            Kind.DATA,
            "Data (Congressional Budget Office, 2019): five equal groups of households, their mean"
                + " income before transfers and taxes, and their mean federal tax, from which the"
                + " tax rates come.",
            "Started from the Congressional Budget Office's figures for US households in 2019."
                + " Incomes, tax rates or starting shares have changed since.",
            "economy.incomes",
            "economy.taxRates",
            "initial"),
        Source.of(Kind.ASSUMED, "Those rates are the rates due.", "", "economy.taxRates"),
        Source.of(
            Kind.ASSUMED,
            "70% of households comply, and the rest pay half.",
            "The data do not say who evades, or by how much.",
            "initial",
            "economy.sectorCompliance"),
        Source.of(Kind.ASSUMED, "A payment is $10,000.", "", "economy.transaction"),
        Source.of(Kind.ASSUMED, "Imitation and the effectiveness of audits are guesses.", ""),
        Source.of(
            Kind.FITTED,
            "The payment probabilities and each group's split into sectors make the five equal"
                + " groups the equilibrium.",
            CalibrationText.NO_LONGER_HELD,
            "economy",
            "!economy.transaction",
            "initial"),
        new Source(
            Kind.FITTED,
            "The audit intensity keeps compliance at 70% on average.",
            CalibrationText.compliance(held),
            "",
            CalibrationText.NO_LONGER_FITTED));
  }
}
