package org.taxlab.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;

/** Fills in what a table lacks from the paper's example, and says what it filled in. */
final class Defaults {
  private static final Scenario EXAMPLE = PaperExample.COMBINED;
  private static final String RATES = "economy.taxRates";
  private static final double LOWEST_RATE = 0.1;
  private static final double HIGHEST_RATE = 0.3;

  /** With more classes than this, fewer paths keep the first run short. */
  private static final int MANY_CLASSES = 25;

  private static final int FEWER_PATHS = 1000;

  /** Real distributions start nearer to rest than the example does, so they need a brisker flow. */
  private static final double PACE = 3;

  private static final String NOT_THIS_COUNTRY =
      " Figures on compliance and the tax gap are not about this country until compliance is calibrated or fitted.";
  private static final Source UNMEASURED =
      Source.of(
          Source.Kind.CAVEAT,
          "Compliance is assumed, not measured: half the people start as evaders, and audits and imitation run at the paper's rates (intensity 1 each)."
              + NOT_THIS_COUNTRY,
          "Compliance follows from the settings, not from the table." + NOT_THIS_COUNTRY,
          "initial",
          "audit",
          "!audit.cost",
          "!audit.yearsBack",
          "!audit.fine",
          "imitation");

  private Defaults() {}

  /** Takes the classes from poorest to richest. */
  static Imported complete(
      String name, List<IncomeClass> classes, boolean weighted, List<String> notes) {
    List<Source> assumed = new ArrayList<>();
    if (!weighted) {
      assumed.add(assumption("All classes are equally large.", "class sizes", "initial"));
    }
    List<Double> rates = classes.stream().map(IncomeClass::taxRate).toList();
    if (rates.get(0).isNaN()) {
      int steps = classes.size() - 1;
      rates =
          IntStream.rangeClosed(0, steps)
              .mapToObj(
                  j ->
                      Math.rint(1e4 * (LOWEST_RATE + (HIGHEST_RATE - LOWEST_RATE) * j / steps))
                          / 1e4)
              .toList();
      assumed.add(assumption("Tax rates rise evenly from 10% to 30%.", "tax rates", RATES));
    }
    Matrix initial = evenSectors(classes);
    Economy economy = paced(economy(classes, rates), initial);
    assumed.add(
        assumption(
            "Half of each class is compliant; the other half pays 50% of its tax.",
            "figures on evasion", "initial", "economy.sectorCompliance"));
    assumed.add(
        assumption(
            "Audits and imitation happen at proportional rates with intensity 1, and each moves 10%.",
            "figures on audits or imitation", "audit", "!audit.cost", "imitation"));
    assumed.add(
        assumption(
            "The payment size S is %s, with the standard payment probabilities."
                .formatted(NumberText.display(economy.transaction())),
            "figures on payments",
            "economy.transaction",
            "economy.paymentProbabilities"));
    List<Source> sources = new ArrayList<>(assumed);
    sources.add(
        0,
        Source.of(
            Source.Kind.DATA,
            "Imported from a table.",
            "Imported from a table; the incomes or tax rates have been changed since.",
            "economy.incomes",
            RATES));
    sources.add(0, UNMEASURED);
    Scenario scenario =
        new Scenario(
            Words.shorten(name, Scenario.MAX_NAME_LENGTH),
            "",
            economy,
            initial,
            EXAMPLE.audit(),
            EXAMPLE.imitation(),
            List.of(),
            classes.size() > MANY_CLASSES ? EXAMPLE.run().withPaths(FEWER_PATHS) : EXAMPLE.run());
    return new Imported(
        scenario.withSources(sources), notes, assumed.stream().map(Source::text).toList());
  }

  private static Source assumption(String text, String lacking, String... about) {
    return Source.of(Source.Kind.ASSUMED, text, "The table gave no " + lacking + ".", about);
  }

  /** The economy with the largest payment size allowed: the smallest gap between incomes. */
  private static Economy economy(List<IncomeClass> classes, List<Double> rates) {
    List<Double> incomes = classes.stream().map(IncomeClass::income).toList();
    double gap =
        IntStream.range(1, incomes.size())
            .mapToDouble(j -> incomes.get(j) - incomes.get(j - 1))
            .min()
            .orElseThrow();
    List<String> names = classes.stream().map(IncomeClass::name).toList();
    return new Economy(incomes, rates, EXAMPLE.economy().sectorCompliance(), gap)
        .withNames(names.stream().allMatch(String::isEmpty) ? List.of() : names, List.of());
  }

  /**
   * Lowers S no further than to {@link #PACE} times the example's rate of changing class, so that
   * the flow is seen to move over the horizon. A fixed part of the gap would freeze an economy with
   * a far-off top class, whose standard payment probabilities are tiny.
   */
  private static Economy paced(Economy fastest, Matrix state) {
    double slowdown =
        PACE * mobility(EXAMPLE.economy(), EXAMPLE.initial()) / mobility(fastest, state);
    double size = fastest.transaction() * Math.min(1, slowdown);
    // Rounding to 12 digits first keeps 0.99999999999999 from becoming 0.99.
    return fastest.withTransaction(
        new BigDecimal(size, new MathContext(12))
            .round(new MathContext(2, RoundingMode.DOWN))
            .doubleValue());
  }

  /** The share of the population that changes class in a unit of time. */
  private static double mobility(Economy economy, Matrix state) {
    Flow.Trade trade = new Flow(economy).trade(state.toArray());
    double moves = 0;
    for (int j = 0; j + 1 < economy.classes(); j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        moves += trade.riseRate(j, a) * state.get(j, a) + trade.fallRate(j) * state.get(j + 1, a);
      }
    }
    return moves;
  }

  private static Matrix evenSectors(List<IncomeClass> classes) {
    double total = Population.weightOf(classes);
    return Matrix.of(
        classes.stream()
            .map(c -> c.weight() / total / 2)
            .map(half -> new double[] {half, half})
            .toArray(double[][]::new));
  }
}
