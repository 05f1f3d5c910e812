package org.taxlab.simulation.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaymentMatrix;

/**
 * What the kernel needs of an economy, apart from the tax rates, which reforms may change. It also
 * fixes the rows of a state: the groups class by class, then the revenue collected so far, and with
 * accounts the tax paid in the current step.
 */
public final class LaneEconomy {
  public final int classes;
  public final int sectors;
  public final int groups;
  final boolean keepsAccounts;
  final double transaction;
  final double[] incomes;
  final double[] compliance;
  private final Matrix payments;

  /** Null unless the payment probabilities are the standard ones, each row possibly scaled. */
  final double @Nullable [] rowScales;

  LaneEconomy(Economy economy) {
    this(economy, false);
  }

  LaneEconomy(Economy economy, boolean keepsAccounts) {
    this.keepsAccounts = keepsAccounts;
    classes = economy.classes();
    sectors = economy.sectors();
    groups = classes * sectors;
    transaction = economy.transaction();
    incomes = toArray(economy.incomes());
    compliance = toArray(economy.sectorCompliance());
    payments = economy.payments();
    rowScales = PaymentMatrix.rowScales(economy).orElse(null);
  }

  int row(int classIndex, int sector) {
    return classIndex * sectors + sector;
  }

  int revenueRow() {
    return groups;
  }

  int taxPaidRow() {
    return groups + 1;
  }

  int stateRows() {
    return groups + (keepsAccounts ? 2 : 1);
  }

  Payments newPayments(RowPool pool) {
    return rowScales != null
        ? new StandardPayments(incomes, rowScales, pool)
        : new DensePayments(payments, pool);
  }

  static double[] toArray(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
