package org.taxlab.model;

import java.util.List;
import java.util.Optional;

/** The standard payment probabilities, and the rules that a user's own must keep. */
public final class PaymentMatrix {
  private static final double ROUNDING = 1e-12;

  private PaymentMatrix() {}

  /** The probabilities of Bertotti and Modanese, payer by row. */
  public static Matrix standard(List<Double> incomes) {
    int n = incomes.size();
    double top = incomes.get(n - 1);
    double[][] p = new double[n][n];
    for (int payer = 1; payer < n; payer++) {
      for (int receiver = 0; receiver < n - 1; receiver++) {
        boolean doubled = payer == receiver || receiver == 0 || payer == n - 1;
        p[payer][receiver] = incomes.get(Math.min(payer, receiver)) / ((doubled ? 2 : 4) * top);
      }
    }
    return Matrix.of(p);
  }

  /**
   * The factor by which each payer's row differs from the standard one, if every row is such a
   * multiple. The flow then costs O(nm) instead of O(n² + nm).
   */
  public static Optional<double[]> rowScales(Economy economy) {
    Matrix standard = standard(economy.incomes());
    Matrix given = economy.payments();
    double[] scales = new double[economy.classes()];
    for (int payer = 1; payer < scales.length; payer++) {
      scales[payer] = given.get(payer, 0) / standard.get(payer, 0);
      for (int receiver = 1; receiver < scales.length; receiver++) {
        double expected = scales[payer] * standard.get(payer, receiver);
        if (Math.abs(given.get(payer, receiver) - expected) > ROUNDING * expected) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(scales);
  }

  static void check(Checks checks, Matrix p, int n) {
    Quantity quantity = Quantity.PAYMENT_PROBABILITY;
    if (p.rows() != n || p.columns() != n) {
      checks.shape(quantity.path(), p, n, n, "a row and a column for each class");
      return;
    }
    for (int payer = 0; payer < n; payer++) {
      for (int receiver = 0; receiver < n; receiver++) {
        Optional<String> rule = brokenRule(p, payer, receiver);
        if (rule.isPresent()) {
          checks.fail(field(payer, receiver), p.get(payer, receiver), rule.get());
        }
      }
    }
  }

  private static Optional<String> brokenRule(Matrix p, int payer, int receiver) {
    double value = p.get(payer, receiver);
    double reverse = p.get(receiver, payer);
    if (!Quantity.PAYMENT_PROBABILITY.allows(value)) {
      return Optional.of(Quantity.PAYMENT_PROBABILITY.rule());
    }
    if (payer == 0 && value != 0) {
      return Optional.of("must be 0: the poorest class never pays");
    }
    if (receiver == p.rows() - 1 && value != 0) {
      return Optional.of("must be 0: the richest class never receives");
    }
    if (payer == receiver && value > 0.5 + ROUNDING) {
      return Optional.of("must be at most 0.5: within a class, either of the two may pay");
    }
    if (payer > receiver && reverse <= 1 && value + reverse > 1 + ROUNDING) {
      return Optional.of(
          "must add up to at most 1 with "
              + field(receiver, payer)
              + " ("
              + Problem.number(reverse)
              + ")");
    }
    return Optional.empty();
  }

  private static String field(int row, int column) {
    return Checks.cell(Quantity.PAYMENT_PROBABILITY.path(), row, column);
  }
}
