package org.taxlab.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The corners of a Lorenz curve, from (0, 0) to (1, 1): the poorest {@code population} share earns
 * the {@code income} share.
 */
public record Lorenz(List<Double> population, List<Double> income) {

  public Lorenz {
    population = List.copyOf(population);
    income = List.copyOf(income);
  }

  public static Lorenz of(Economy economy, Matrix state) {
    List<Double> people = new ArrayList<>(List.of(0.0));
    List<Double> earned = new ArrayList<>(List.of(0.0));
    for (int j = 0; j < economy.classes(); j++) {
      people.add(people.get(j) + state.rowSum(j));
      earned.add(earned.get(j) + state.rowSum(j) * economy.incomes().get(j));
    }
    return new Lorenz(asSharesOfLast(people), asSharesOfLast(earned));
  }

  private static List<Double> asSharesOfLast(List<Double> totals) {
    double last = totals.get(totals.size() - 1);
    return totals.stream().map(total -> total / last).toList();
  }
}
