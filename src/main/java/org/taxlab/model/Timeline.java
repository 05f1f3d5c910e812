package org.taxlab.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Resolves timed reforms into the rules in force at each time. */
final class Timeline {
  private static final Audit NO_AUDITS = new Audit(Rate.CONSTANT, 0, 0);
  private static final Imitation NO_IMITATION = new Imitation(Rate.CONSTANT, 0, 0);

  private final Regime usual;
  private final List<Change> changes;
  private final List<Integer> inOrderOfTime;

  private record Factor(int reform, String path, double value) {
    InvalidInputException refusal(String rule) {
      String field = Checks.element("changes", reform) + ".scale." + path;
      return new InvalidInputException(new Problem(field, value, rule));
    }
  }

  Timeline(
      Economy economy, @Nullable Audit audit, @Nullable Imitation imitation, List<Change> changes) {
    this.usual =
        new Regime(
            0,
            economy,
            audit != null ? audit : NO_AUDITS,
            imitation != null ? imitation : NO_IMITATION);
    this.changes = changes;
    this.inOrderOfTime =
        IntStream.range(0, changes.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> changes.get(i).at()))
            .toList();
  }

  /** How people call the parameter that a factor multiplies. */
  static String titleOf(String path, Economy economy) {
    Place rules = Place.of(new Regime(0, economy, NO_AUDITS, NO_IMITATION));
    return rules.find(path).map(Place::title).orElse(path);
  }

  /**
   * The regimes that start no later than this.
   *
   * @throws InvalidInputException if a factor finds no number, or takes one out of its range
   */
  List<Regime> upTo(double end) {
    List<Regime> regimes = new ArrayList<>(List.of(at(0, usual.economy())));
    changes.stream()
        .flatMapToDouble(change -> DoubleStream.of(change.at(), change.until()))
        .filter(time -> time > 0 && time <= end)
        .sorted()
        .distinct()
        .forEachOrdered(time -> regimes.add(at(time, regimes.get(regimes.size() - 1).economy())));
    return List.copyOf(regimes);
  }

  private Regime at(double time, Economy previous) {
    Audit audit = usual.audit();
    Imitation imitation = usual.imitation();
    List<Double> rates = usual.economy().taxRates();
    List<Factor> factors = new ArrayList<>();
    for (int index : inOrderOfTime) {
      Change change = changes.get(index);
      if (change.at() <= time && time < change.until()) {
        audit = change.audit() != null ? change.audit() : audit;
        imitation = change.imitation() != null ? change.imitation() : imitation;
        rates = change.taxRates().isEmpty() ? rates : change.taxRates();
        factors.removeIf(factor -> change.replaces(factor.path()));
        change.scale().forEach((path, value) -> factors.add(new Factor(index, path, value)));
      }
    }
    // Building an economy checks all its payments, so one that stays the same is kept.
    Economy economy = rates.equals(previous.taxRates()) ? previous : previous.withTaxRates(rates);
    Regime regime = new Regime(time, economy, audit, imitation);
    if (factors.isEmpty()) {
      return regime;
    }
    Place rules = Place.of(regime);
    factors.forEach(factor -> checkTarget(factor, rules));
    return (Regime) rules.rebuilt(part -> scaled(part, factors, time));
  }

  private static void checkTarget(Factor factor, Place rules) {
    Optional<Place> target = rules.find(factor.path()).filter(Timeline::isScalable);
    if (target.isEmpty()) {
      List<String> known =
          rules.children().stream()
              .flatMap(part -> part.children().stream())
              .filter(Timeline::isScalable)
              .map(Place::path)
              .toList();
      throw factor.refusal(
          "must be a factor on one of %s, or on an entry of a list, such as economy.taxRates[1]"
              .formatted(String.join(", ", known)));
    }
    if (target.get().value() instanceof JumpSize.Beta) {
      throw factor.refusal(
          "must not multiply a beta distribution: scale its alpha or beta, or replace it");
    }
  }

  private static boolean isScalable(Place place) {
    // A preset's numbers are no fields of a file, and the curve in force may not have them.
    return Field.quantityOf(place.shape()) != null
        && !place.path().contains(".response.")
        && Change.SCALABLE.stream().anyMatch(part -> Place.holds(part, place.path()));
  }

  private static @Nullable Object scaled(Place place, List<Factor> all, double time) {
    String path = place.path();
    List<Factor> factors =
        all.stream()
            .filter(f -> Place.holds(f.path(), path) || Place.holds(path, f.path()))
            .toList();
    if (factors.isEmpty()) {
      return place.value();
    }
    Factor last = factors.get(factors.size() - 1);
    if (place.shape() instanceof Shape.Amount amount) {
      double product = place.number();
      for (Factor factor : factors) {
        product *= factor.value();
      }
      if (!amount.quantity().allows(product)) {
        throw outOfRange(last, new Problem(path, product, amount.quantity().rule()), time);
      }
      return product;
    }
    try {
      return place.rebuilt(child -> scaled(child, factors, time));
    } catch (InvalidInputException refusal) {
      Problem first = refusal.problems().get(0);
      throw Place.holds("changes", first.field()) ? refusal : outOfRange(last, first, time);
    }
  }

  private static InvalidInputException outOfRange(Factor factor, Problem product, double time) {
    return factor.refusal(
        "must keep %s in range: that would be %s at t = %s, and %s"
            .formatted(product.field(), product.value(), Problem.number(time), product.rule()));
  }
}
