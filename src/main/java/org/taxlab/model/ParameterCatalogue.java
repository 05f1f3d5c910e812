package org.taxlab.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the numbers of a scenario that a study may vary, and changes them. */
final class ParameterCatalogue {
  /** What people look for first. Anything not listed takes the place of the empty path. */
  private static final List<String> PROMINENCE =
      List.of(
          "audit",
          "imitation",
          Quantity.TAX_RATE.path(),
          Quantity.SECTOR_COMPLIANCE.path(),
          Quantity.INCOME.path(),
          Quantity.TRANSACTION.path(),
          "",
          "run",
          "changes",
          Quantity.INITIAL_SHARE.path(),
          Quantity.PAYMENT_PROBABILITY.path());

  private ParameterCatalogue() {}

  static List<Place> all(Scenario scenario) {
    return numbersIn(Place.of(scenario))
        .filter(place -> canVary(place, scenario))
        .sorted(Comparator.comparingInt(place -> rank(place.path())))
        .toList();
  }

  static Optional<Place> find(Scenario scenario, String path) {
    return Place.of(scenario).find(path).stream()
        .flatMap(ParameterCatalogue::numbersIn)
        .filter(place -> place.path().equals(path) && canVary(place, scenario))
        .findFirst();
  }

  static Scenario set(Scenario scenario, Place place, double value) {
    Quantity quantity = quantityOf(place);
    if (quantity == Quantity.HORIZON) {
      return scenario.withRun(scenario.run().withHorizon(value));
    } else if (quantity == Quantity.INITIAL_SHARE) {
      int row = position(place.path(), place.path().indexOf('['));
      int column = position(place.path(), place.path().lastIndexOf('['));
      Matrix others = scenario.initial().with(row, column, 0);
      double rest = others.sum();
      return scenario.withInitial(
          others.times(rest > 0 ? (1 - value) / rest : 0).with(row, column, value));
    }
    return (Scenario) place.replaced(value);
  }

  static Quantity quantityOf(Place number) {
    return ((Shape.Amount) number.shape()).quantity();
  }

  static int rank(String path) {
    return IntStream.range(0, PROMINENCE.size())
        .filter(i -> !PROMINENCE.get(i).isEmpty() && Place.holds(PROMINENCE.get(i), path))
        .findFirst()
        .orElse(PROMINENCE.indexOf(""));
  }

  /** Single numbers come before lists. */
  static Stream<Place> numbersIn(Place place) {
    return place.shape() instanceof Shape.Amount
        ? Stream.of(place)
        : place.children().stream()
            .sorted(Comparator.comparing(child -> child.shape() instanceof Shape.Sequence))
            .flatMap(ParameterCatalogue::numbersIn);
  }

  private static boolean canVary(Place place, Scenario scenario) {
    String path = place.path();
    if (quantityOf(place) == Quantity.PAYMENT_PROBABILITY) {
      // The poorest class never pays, and the richest never receives.
      return !path.contains("[1][") && !path.endsWith("[" + scenario.economy().classes() + "]");
    }
    return (scenario.accounts() != null || !quantityOf(place).needsAccounts())
        && place.value() instanceof Double number
        && Double.isFinite(number)
        && (!Place.holds("run", path) || quantityOf(place) == Quantity.HORIZON);
  }

  private static int position(String path, int bracket) {
    return Integer.parseInt(path.substring(bracket + 1, path.indexOf(']', bracket))) - 1;
  }
}
