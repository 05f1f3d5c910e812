package org.taxlab.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rewrites timed reforms that hold copies of a part as factors on it, each with its end. */
@Internal
public final class RelativeReforms {
  private static final MathContext WITHOUT_NOISE = new MathContext(15);

  private RelativeReforms() {}

  /**
   * The scenario with the same rules at every time, up to rounding, in which the part's own
   * settings apply wherever they can. What no factor can say stays a copy, for its period alone.
   *
   * @param part one of {@link Change#SCALABLE}
   * @return empty if no copy can be dropped
   */
  public static Optional<Scenario> of(Scenario scenario, String part) {
    List<Change> changes = new ArrayList<>();
    for (Change change : scenario.changes()) {
      Change rest = change.without(part);
      if (rest.equals(change) || !rest.isIdle()) {
        changes.add(rest);
      }
    }
    Place usual = in(scenario.withChanges(List.of()).regimes().get(0), part);
    List<Regime> regimes = scenario.timeline().upTo(Double.MAX_VALUE);
    int next = 0;
    while (next < regimes.size()) {
      Regime first = regimes.get(next);
      Place inForce = in(first, part);
      while (next < regimes.size()
          && Objects.equals(in(regimes.get(next), part).value(), inForce.value())) {
        next++;
      }
      double end = next < regimes.size() ? regimes.get(next).start() : Change.NEVER;
      Map<String, Double> factors = new HashMap<>();
      if (!addFactors(usual, inForce, factors)) {
        changes.add(copy(first, end, part));
      } else if (!factors.isEmpty()) {
        changes.add(Change.scaling(first.start(), end, factors));
      }
    }
    changes.sort(Comparator.comparingDouble(Change::at));
    try {
      return copies(changes, part) < copies(scenario.changes(), part)
          ? Optional.of(scenario.withChanges(changes))
          : Optional.empty();
    } catch (InvalidInputException tooManyOrRoundedOutOfRange) {
      return Optional.empty();
    }
  }

  /** False if factors cannot turn the one into the other. */
  private static boolean addFactors(Place usual, Place wanted, Map<String, Double> factors) {
    if (Objects.equals(usual.content(), wanted.content())) {
      return true;
    }
    if (isOff(wanted.value())) {
      if (!isOff(usual.value())) {
        factors.put(usual.path() + ".intensity", 0.0);
      }
      return true;
    }
    if (usual.shape() instanceof Shape.Amount) {
      double ratio = wanted.number() / usual.number();
      if (!Quantity.FACTOR.allows(ratio)) {
        return false;
      }
      double tidy = BigDecimal.valueOf(ratio).round(WITHOUT_NOISE).doubleValue();
      factors.put(usual.path(), tidy * usual.number() == wanted.number() ? tidy : ratio);
      return true;
    }
    boolean possible = Differences.alike(usual, wanted) && !(usual.shape() instanceof Shape.Curve);
    for (int i = 0; possible && i < usual.size(); i++) {
      possible = addFactors(usual.child(i), wanted.child(i), factors);
    }
    return possible;
  }

  private static boolean isOff(@Nullable Object part) {
    return (part instanceof Audit audit && audit.intensity() == 0)
        || (part instanceof Imitation imitation && imitation.intensity() == 0);
  }

  private static Change copy(Regime regime, double end, String part) {
    Change copy =
        new Change(
            regime.start(),
            regime.audit(),
            regime.imitation(),
            regime.economy().taxRates(),
            end,
            Map.of());
    for (String other : Change.SCALABLE) {
      copy = other.equals(part) ? copy : copy.without(other);
    }
    return copy;
  }

  private static long copies(List<Change> changes, String part) {
    return changes.stream().filter(change -> change.replaces(part)).count();
  }

  private static Place in(Regime regime, String part) {
    return Place.of(regime).find(part).orElseThrow();
  }
}
