package org.taxlab.ui.form;

import java.util.Collections;
import java.util.List;
import org.taxlab.model.Change;
import org.taxlab.model.Field;
import org.taxlab.model.Quantity;
import org.taxlab.model.Shape;

/** Edits of a draft's levers and reforms. Each starts a new part from sensible values. */
final class PolicyEdits {
  /** alpha + beta of a suggested beta distribution: a mean of 0.1 gives Beta(2, 18). */
  private static final double BETA_CONCENTRATION = 20;

  private static final double CRACKDOWN_FACTOR = 4;

  private PolicyEdits() {}

  /** Suggests distributions whose mean is the fixed size, unless the draft has its own. */
  static void suggestSpreads(Draft draft, String size, Shape.OneOf variants) {
    double mean = Math.max(0, Math.min(1, draft.number(size).orElse(0.1)));
    String chosen = draft.variant(size, variants).name();
    if (chosen.equals("uniform") && !draft.has(size + ".min")) {
      double reach = Math.min(mean, 1 - mean) / 2;
      draft.putComputed(size + ".min", mean - reach);
      draft.putComputed(size + ".max", mean + reach);
    } else if (chosen.equals("beta") && !draft.has(size + ".alpha")) {
      double least = Quantity.BETA_SHAPE.min();
      draft.putComputed(size + ".alpha", Math.max(least, BETA_CONCENTRATION * mean));
      draft.putComputed(size + ".beta", Math.max(least, BETA_CONCENTRATION * (1 - mean)));
    }
  }

  /** Fills a part that is switched on for the first time. A reform's is a copy of the usual one. */
  static void suggest(Draft draft, String key, Field field) {
    if (draft.keysUnder(key).stream().allMatch(Keys.switchOf(key)::equals)) {
      Object start = field.offer().start();
      if (start == null) {
        draft.copyAll(field.quantity() == Quantity.TAX_RATE ? Keys.TAX_RATES : field.name(), key);
      } else {
        boolean perClass = field.shape() instanceof Shape.Sequence;
        Object value = perClass ? Collections.nCopies(draft.classes(), start) : start;
        DraftWriter.write(draft, key, field.shape(), value);
      }
      draft.turn(key, true);
    }
  }

  /** Adds a reform half way that changes nothing yet. */
  static void addReform(Draft draft) {
    appendReform(draft, 0.5);
  }

  /** Adds much more auditing, from a fifth of the way to two fifths. */
  static void addCrackdown(Draft draft) {
    String intensity = Quantity.AUDIT_INTENSITY.path();
    String reform = appendReform(draft, 0.2);
    draft.putComputed(reform + "until", 0.4 * horizon(draft));
    if (draft.isOn("audit") && draft.number(intensity).orElse(1) > 0) {
      draft.put(reform + "scale." + intensity, CRACKDOWN_FACTOR);
    } else {
      // With nothing to multiply, it brings audits of its own.
      draft.copyAll("audit.", reform + "audit.");
      draft.turn(reform + "audit", true);
      draft.put(reform + intensity, 1);
    }
  }

  static void removeReform(Draft draft, int index) {
    int count = draft.reforms();
    draft.removeGroup(Keys.REFORMS, count, index);
    draft.put(Keys.REFORM_COUNT, count - 1);
  }

  static void setReforms(Draft draft, List<Change> reforms) {
    draft.removeGroup(Keys.REFORMS, 0, 0);
    DraftWriter.write(draft, Keys.REFORMS, Keys.topLevel(Keys.REFORMS).shape(), reforms);
  }

  private static String appendReform(Draft draft, double shareOfHorizon) {
    int index = draft.reforms();
    draft.putComputed(Keys.reform(index) + "at", shareOfHorizon * horizon(draft));
    draft.put(Keys.REFORM_COUNT, index + 1);
    return Keys.reform(index);
  }

  private static double horizon(Draft draft) {
    return draft.number(Quantity.HORIZON.path()).orElse(100);
  }
}
