package org.taxlab.ui.form;

import com.vaadin.flow.component.HasValidation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;

/** Fields and broken rules in the user's words. */
final class Labels {
  private static final Map<String, String> OTHER_FIELDS =
      Map.of(
          Keys.NAME,
          "Name",
          Keys.DESCRIPTION,
          "Description",
          Keys.CLASS_NAMES,
          "Name",
          Keys.SECTOR_NAMES,
          "Name",
          Keys.SEED,
          "Seed",
          Keys.INITIAL,
          "Starting population",
          Keys.DENSITY_TIMES,
          "A density time",
          "at",
          Quantity.CHANGE_TIME.label(),
          "taxRates",
          Quantity.TAX_RATE.label());

  private Labels() {}

  /** Names a field away from its place in the form: "Tax rate (reform 1, class 2)". */
  static String of(String key) {
    List<Integer> at = Keys.positions(key);
    String path = Keys.withoutPositions(key);
    String place = "";
    if (path.startsWith(Keys.REFORMS + ".")) {
      place = ", reform " + (at.get(0) + 1);
      path = path.substring(Keys.REFORMS.length() + 1);
      at = at.subList(1, at.size());
    }
    List<String> axes = axesOf(path);
    for (int i = 0; i < at.size(); i++) {
      place += ", " + axes.get(i) + " " + (at.get(i) + 1);
    }
    boolean share = path.equals(Keys.INITIAL) && !at.isEmpty();
    String name = share ? Quantity.INITIAL_SHARE.label() : nameOf(path);
    return place.isEmpty() ? name : name + " (" + place.substring(2) + ")";
  }

  static String sentence(Problem problem) {
    return new Problem(of(problem.field()), problem.value(), problem.rule()).message();
  }

  /** Marks the field with a rule such as "must be above 3"; null clears the mark. */
  static void showRule(HasValidation field, @Nullable String rule) {
    field.setInvalid(rule != null);
    field.setErrorMessage(rule == null ? "" : "This " + rule + ".");
  }

  private static List<String> axesOf(String path) {
    if (path.equals(Keys.PAYMENTS)) {
      return List.of("payer", "receiver");
    }
    boolean perSector = path.equals(Keys.COMPLIANCE) || path.equals(Keys.SECTOR_NAMES);
    return perSector ? List.of("sector") : List.of("class", "sector");
  }

  private static String nameOf(String path) {
    String other = OTHER_FIELDS.get(path);
    if (other != null) {
      return other;
    }
    for (Quantity quantity : Quantity.values()) {
      if (path.equals(quantity.path())) {
        return quantity.label();
      }
      if (path.startsWith(quantity.path() + ".")) {
        return quantity.label() + " " + path.substring(quantity.path().length() + 1);
      }
    }
    return path;
  }
}
