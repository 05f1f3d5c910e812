package org.taxlab.ui.form;

import java.util.Collections;
import org.taxlab.model.Quantity;

/** Edits of a draft's levers and reforms. Each starts a new part from sensible values. */
final class PolicyEdits {
  /** alpha + beta of a suggested beta distribution: a mean of 0.1 gives Beta(2, 18). */
  private static final double BETA_CONCENTRATION = 20;

  private PolicyEdits() {}

  /** Suggests distributions whose mean is the fixed size, unless the draft has its own. */
  static void suggestSpreads(Draft draft, String size) {
    double mean = Math.max(0, Math.min(1, draft.number(size).orElse(0.1)));
    Spread chosen = draft.choice(Keys.distributionOf(size), Spread.FIXED);
    if (chosen == Spread.UNIFORM && !draft.has(size + ".min")) {
      double reach = Math.min(mean, 1 - mean) / 2;
      draft.putComputed(size + ".min", mean - reach);
      draft.putComputed(size + ".max", mean + reach);
    } else if (chosen == Spread.BETA && !draft.has(size + ".alpha")) {
      double least = Quantity.BETA_SHAPE.min();
      draft.putComputed(size + ".alpha", Math.max(least, BETA_CONCENTRATION * mean));
      draft.putComputed(size + ".beta", Math.max(least, BETA_CONCENTRATION * (1 - mean)));
    }
  }

  static void suggestWeights(Draft draft, String weights) {
    if (!draft.has(Keys.item(weights, 0))) {
      draft.putList(weights, Collections.nCopies(draft.classes(), 1.0));
    }
  }

  /** Starts a reform's audits or imitation as a copy of the scenario's own. */
  static void suggestEvent(Draft draft, String reform, EventFields kind) {
    if (!draft.has(reform + kind.ratePath())) {
      draft.copyAll(kind.path() + ".", reform + kind.path() + ".");
      draft.turn(reform + kind.path(), true);
    }
  }

  static void suggestTaxRates(Draft draft, String reform) {
    if (!draft.has(Keys.item(reform + "taxRates", 0))) {
      draft.copyAll(Keys.TAX_RATES, reform + "taxRates");
    }
  }

  /** Adds a reform half way that changes nothing yet. */
  static void addReform(Draft draft) {
    appendReform(draft, 0.5);
  }

  /** Adds two reforms: much more auditing from a fifth of the way, and the return to normal. */
  static void addCrackdown(Draft draft) {
    EventFields audit = EventFields.AUDIT;
    String intensity = audit.intensity().path();
    double usual = draft.isOn(audit.path()) ? draft.number(intensity).orElse(0) : 0;
    String start = appendReform(draft, 0.2);
    suggestEvent(draft, start, audit);
    draft.putComputed(start + intensity, Math.min(audit.intensity().max(), Math.max(1, 4 * usual)));
    String end = appendReform(draft, 0.4);
    suggestEvent(draft, end, audit);
    draft.put(end + intensity, usual);
  }

  static void removeReform(Draft draft, int index) {
    int count = draft.reforms();
    draft.removeGroup(Keys.REFORMS, count, index);
    draft.put(Keys.REFORM_COUNT, count - 1);
  }

  private static String appendReform(Draft draft, double shareOfHorizon) {
    int index = draft.reforms();
    double horizon = draft.number(Quantity.HORIZON.path()).orElse(100);
    draft.putComputed(Keys.reform(index) + "at", shareOfHorizon * horizon);
    draft.put(Keys.REFORM_COUNT, index + 1);
    return Keys.reform(index);
  }
}
