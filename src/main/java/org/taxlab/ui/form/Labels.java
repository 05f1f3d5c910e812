package org.taxlab.ui.form;

import com.vaadin.flow.component.HasValidation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Axis;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/** Fields and broken rules in the user's words. */
final class Labels {
  private static final Map<String, String> WHOLE_LISTS =
      Map.of(Keys.INITIAL, "Starting population", Keys.DENSITY_TIMES, "A density time");

  private Labels() {}

  /** Names a field away from its place in the form: "Tax rate (reform 1, class 2)". */
  static String of(String key) {
    List<Axis> axes = new ArrayList<>();
    String name = nameOf(Keys.withoutPositions(key), Scenario.SHAPE, axes);
    List<Integer> at = Keys.positions(key);
    List<String> places = new ArrayList<>();
    for (int i = 0; i < Math.min(at.size(), axes.size()); i++) {
      places.add(axes.get(i).noun() + " " + (at.get(i) + 1));
    }
    return places.isEmpty()
        ? WHOLE_LISTS.getOrDefault(key, name)
        : name + " (" + String.join(", ", places) + ")";
  }

  static String sentence(Problem problem) {
    return new Problem(of(problem.field()), problem.value(), problem.rule()).message();
  }

  /** Marks the field with a rule such as "must be above 3"; null clears the mark. */
  static void showRule(HasValidation field, @Nullable String rule) {
    field.setInvalid(rule != null);
    field.setErrorMessage(rule == null ? "" : "This " + rule + ".");
  }

  /** Also collects what the positions on the way stand for. */
  private static String nameOf(String path, Group group, List<Axis> axes) {
    String[] steps = path.split("\\.", 2);
    Optional<Field> field = group.field(steps[0]);
    if (field.isEmpty()) {
      return path;
    }
    Shape shape = field.get().shape();
    if (shape instanceof Shape.Table table) {
      axes.addAll(List.of(table.rows(), table.columns()));
    } else if (shape instanceof Shape.Sequence list) {
      axes.add(list.axis());
      shape = list.element();
    }
    String label = field.get().label();
    if (steps.length == 1) {
      return label;
    } else if (shape instanceof Shape.Factors) {
      return label + " on " + nameOf(steps[1], Scenario.SHAPE, axes).toLowerCase(Locale.ROOT);
    }
    return shape instanceof Group inner ? nameOf(steps[1], inner, axes) : label + " " + steps[1];
  }
}
