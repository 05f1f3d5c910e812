package org.taxlab.analysis;

import java.util.stream.IntStream;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;

/**
 * Makes a scenario's starting class shares the equilibrium of its flow.
 *
 * <p>Two problems are solved in turn until neither changes the other: the {@link PayerWeights} that
 * balance the classes for a given split into sectors, and the {@link SectorSplit} that is at rest
 * for given weights. The split matters to the weights only through the tax paid, so about ten
 * rounds are enough.
 */
public final class DistributionFit {
  private static final double TOLERANCE = 1e-13;
  private static final int MAX_ROUNDS = 200;

  /** Smaller shares would need weights that rounding error swamps. */
  private static final double SMALLEST_SHARE = 1e-12;

  private final Economy economy;
  private final double[][] payments;
  private final double[] shares;

  private DistributionFit(Scenario scenario) {
    economy = scenario.economy();
    payments = economy.payments().toArray();
    shares =
        IntStream.range(0, economy.classes()).mapToDouble(scenario.initial()::rowSum).toArray();
  }

  /**
   * Returns the scenario with each payer's row of the payment probabilities scaled, and with its
   * initial state at rest. Class shares and sector totals stay as they were, and so does the number
   * of payments made, unless that would take a probability past its limit.
   *
   * @throws InvalidInputException if a class is empty, or the payments leave one cut off
   */
  public static Scenario hold(Scenario scenario) {
    DistributionFit fit = new DistributionFit(scenario);
    fit.requireNoEmptyClass();
    Matrix start = scenario.initial();
    SectorSplit split =
        new SectorSplit(
            fit.shares,
            IntStream.range(0, start.columns()).mapToDouble(start::columnSum).toArray());
    double[][] state = start.toArray();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Economy balanced = fit.balancedFor(state);
      double[][] next = split.atRest(ratesUp(balanced, state));
      if (fit.largestChange(state, next) < TOLERANCE) {
        return scenario.withEconomy(balanced).withInitial(Matrix.of(next));
      }
      state = next;
    }
    throw new InvalidInputException(
        Quantity.INITIAL_SHARE.path(),
        "a distribution for which the fit did not settle",
        "must be less extreme to be held: merge the smallest classes into their neighbours");
  }

  private void requireNoEmptyClass() {
    for (int j = 0; j < shares.length; j++) {
      if (shares[j] < SMALLEST_SHARE) {
        throw new InvalidInputException(
            Quantity.INITIAL_SHARE.path() + "[" + (j + 1) + "]",
            "an empty class (" + economy.className(j) + ")",
            "must have people in it to be held, since trade fills every empty class: "
                + "give it a share or remove it");
      }
    }
  }

  private Economy balancedFor(double[][] state) {
    double[] taxed = new double[shares.length];
    for (int j = 0; j < shares.length; j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        taxed[j] += economy.taxRates().get(j) * economy.sectorCompliance().get(a) * state[j][a];
      }
    }
    double[] weights = PayerWeights.balancing(payments, shares, taxed);
    double[][] scaled = new double[shares.length][shares.length];
    for (int payer = 1; payer < shares.length; payer++) {
      if (!(weights[payer] > 0 && Double.isFinite(weights[payer]))) {
        throw new InvalidInputException(
            Quantity.PAYMENT_PROBABILITY.path(),
            "a table that leaves some classes cut off from the others",
            "must let every class but the poorest pay, and every class but the richest gain, for "
                + "a distribution to be held; the standard probabilities do");
      }
      for (int receiver = 0; receiver < shares.length; receiver++) {
        scaled[payer][receiver] = weights[payer] * payments[payer][receiver];
      }
    }
    return economy.withPaymentProbabilities(Matrix.of(scaled).times(clockFactor(scaled)));
  }

  /** A common factor changes only the clock, so it is chosen to keep the pace of trade. */
  private double clockFactor(double[][] scaled) {
    double largestPair = 0;
    double volumeBefore = 0;
    double volume = 0;
    for (int h = 0; h < shares.length; h++) {
      for (int l = 0; l < shares.length; l++) {
        largestPair = Math.max(largestPair, scaled[h][l] + scaled[l][h]);
        volumeBefore += shares[h] * payments[h][l] * shares[l];
        volume += shares[h] * scaled[h][l] * shares[l];
      }
    }
    return Math.min(volumeBefore / volume, (1 - TOLERANCE) / largestPair);
  }

  private static double[][] ratesUp(Economy economy, double[][] state) {
    Flow.Trade trade = new Flow(economy).trade(state);
    double[][] rates = new double[economy.classes() - 1][economy.sectors()];
    for (int j = 0; j < rates.length; j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        rates[j][a] = trade.riseRate(j, a);
      }
    }
    return rates;
  }

  private double largestChange(double[][] before, double[][] after) {
    double largest = 0;
    for (int j = 0; j < shares.length; j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        largest = Math.max(largest, Math.abs(after[j][a] - before[j][a]) / shares[j]);
      }
    }
    return largest;
  }
}
