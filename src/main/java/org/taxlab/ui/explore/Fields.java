package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.form.NumberInput;

/**
 * Makes and reads the fields of one question about one scenario. What the user enters is remembered
 * by key; a field left alone keeps following the scenario's defaults.
 */
final class Fields {
  private final Scenario scenario;
  private final Budget budget;
  private final List<Parameter> parameters;
  private final Map<String, String> entered;
  private final Runnable onEntry;
  private final Map<String, String> defaults = new HashMap<>();

  /** The question cannot be asked; the message says what to do. */
  static final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Rejected(String advice) {
      super(advice);
    }
  }

  Fields(Scenario scenario, Budget budget, Map<String, String> entered, Runnable onEntry) {
    this.scenario = scenario;
    this.budget = budget;
    this.parameters = Parameter.all(scenario);
    this.entered = entered;
    this.onEntry = onEntry;
  }

  Scenario scenario() {
    return scenario;
  }

  Budget budget() {
    return budget;
  }

  List<Parameter> parameters() {
    return parameters;
  }

  Optional<String> entry(String key) {
    return Optional.ofNullable(entered.get(key));
  }

  /** The text in every field, whether entered or left alone. */
  Map<String, String> contents() {
    Map<String, String> contents = new HashMap<>(defaults);
    contents.putAll(entered);
    return contents;
  }

  /** Remembers a text; null forgets it. */
  void remember(String key, @Nullable String text) {
    entered.compute(key, (same, old) -> text);
    onEntry.run();
  }

  NumberInput number(String key, String label, String usual) {
    return bind(new NumberInput(label), key, usual);
  }

  NumberInput number(String key, Quantity quantity, double usual) {
    return bind(new NumberInput(quantity), key, NumberText.format(usual));
  }

  /** Puts a new default in a field whose meaning has changed. */
  void reset(NumberInput field, String key, String usual) {
    defaults.put(key, usual);
    field.setValue(usual);
    remember(key, null);
  }

  ComboBox<Parameter> parameter(String key, String label, Parameter usual) {
    return choice(key, label, parameters, Parameter::path, Phrases::withSymbol, usual);
  }

  /** The outcomes to choose from, indicators first. Without events, compliance never moves. */
  ComboBox<Series> series(String withEvents) {
    List<Series> all =
        Stream.concat(
                Series.indicators(scenario.economy()).stream(),
                Series.all(scenario.economy()).stream())
            .distinct()
            .toList();
    String key = scenario.hasEvents() ? withEvents : Series.GINI;
    Series usual = Series.named(scenario.economy(), "series", key);
    ComboBox<Series> box = choice("series", "Outcome", all, Series::key, Series::label, usual);
    box.setHelperText(box.getValue().help());
    box.addValueChangeListener(
        change -> box.setHelperText(box.getOptionalValue().map(Series::help).orElse("")));
    return box;
  }

  /** The field for the number of paths behind each point. */
  NumberInput paths(int usual) {
    NumberInput paths = number("paths", Quantity.PATHS, usual);
    paths.setHelperText("Random histories to simulate. More give narrower intervals.");
    return paths;
  }

  /** The scenario with as many paths as the field says. */
  Scenario withPaths(NumberInput paths) {
    int count = count(paths, 2, (int) Quantity.PATHS.max());
    return scenario.withRun(scenario.run().withPaths(count));
  }

  static Div row(Component... fields) {
    Div row = new Div(fields);
    row.addClassName("explore-row");
    return row;
  }

  static double read(NumberInput field) {
    return field.number().orElseThrow(() -> pointAt(field));
  }

  static int count(NumberInput field, int least, int most) {
    double count = read(field);
    if (count != Math.rint(count) || count < least || count > most) {
      throw reject(field, "must be a whole number from " + least + " to " + NumberText.count(most));
    }
    return (int) count;
  }

  static <T> T chosen(ComboBox<T> box) {
    return box.getOptionalValue().orElseThrow(() -> reject(box, "Choose one from the list."));
  }

  static Rejected reject(NumberInput field, String rule) {
    field.showProblem(rule);
    return pointAt(field);
  }

  static Rejected reject(ComboBox<?> box, String message) {
    box.setErrorMessage(message);
    box.setInvalid(true);
    box.focus();
    return correct(box.getLabel());
  }

  private static Rejected pointAt(NumberInput field) {
    field.focus();
    return correct(field.getLabel());
  }

  private static Rejected correct(String label) {
    return new Rejected("Correct the marked field, “" + label + "”, then ask again.");
  }

  private NumberInput bind(NumberInput field, String key, String usual) {
    field.setId("explore-" + key);
    defaults.put(key, usual);
    field.setValue(entry(key).orElse(usual));
    field.addValueChangeListener(change -> remember(key, change.getValue()));
    return field;
  }

  private <T> ComboBox<T> choice(
      String key,
      String label,
      List<T> items,
      Function<T, String> id,
      Function<T, String> name,
      T usual) {
    ComboBox<T> box = new ComboBox<>(label, items);
    box.setId("explore-" + key);
    box.setItemLabelGenerator(name::apply);
    box.setManualValidation(true);
    defaults.put(key, id.apply(usual));
    box.setValue(
        entry(key)
            .flatMap(
                wanted -> items.stream().filter(item -> id.apply(item).equals(wanted)).findAny())
            .orElse(usual));
    box.addValueChangeListener(
        change -> {
          box.setInvalid(false);
          remember(key, box.getOptionalValue().map(id).orElse(null));
        });
    return box;
  }
}
