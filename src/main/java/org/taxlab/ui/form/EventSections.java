package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;

/** The controls for audits or for imitation: the scenario's own, or those a reform brings in. */
final class EventSections {
  private static final double INTENSITY_SCALE = 5;
  private static final double INTENSITY_STEP = 0.05;
  private static final double SIZE_STEP = 0.01;

  private final EventFields kind;
  private final String prefix;
  private final String size;

  /** The prefix is empty, or that of a reform. */
  EventSections(EventFields kind, String prefix) {
    this.kind = kind;
    this.prefix = prefix;
    this.size = prefix + kind.size().path();
  }

  Component build(Controls controls) {
    String part = prefix + kind.path();
    String label = prefix.isEmpty() ? kind.title() : "Change the " + lowerCaseTitle();
    Checkbox toggle =
        controls.toggle(part, label, draft -> PolicyEdits.suggestEvent(draft, prefix, kind));
    Div section = new Div(toggle, controls.when(draft -> draft.isOn(part), this::levers));
    section.setClassName("form-event", prefix.isEmpty());
    return section;
  }

  private Component levers(Controls controls) {
    Quantity intensity = kind.intensity();
    return new Div(
        controls.slider(prefix + intensity.path(), intensity, INTENSITY_SCALE, INTENSITY_STEP),
        controls.region(this::spread, this::sizeFields),
        new Fold(
            controls,
            "More on " + lowerCaseTitle(),
            this::gist,
            this::details,
            prefix + kind.path() + ".cost",
            prefix + kind.path() + ".classWeights"));
  }

  private Component sizeFields(Controls controls, Spread spread) {
    return switch (spread) {
      case FIXED -> controls.slider(size, kind.size(), 1, SIZE_STEP);
      case UNIFORM ->
          pair(controls, kind.size(), "min", "max", "Drawn anew each time, evenly between these.");
      case BETA -> pair(controls, Quantity.BETA_SHAPE, "alpha", "beta", Quantity.BETA_SHAPE.help());
    };
  }

  private Component pair(
      Controls controls, Quantity quantity, String first, String second, String help) {
    Div row = Controls.row();
    for (String name : List.of(first, second)) {
      NumberInput input = controls.number(size + "." + name, quantity);
      input.setLabel(kind.size().symbol() + ": " + name);
      input.setHelperText(null);
      row.add(input);
    }
    return new Div(row, Controls.help(kind.size().label() + ". " + help));
  }

  private Component details(Controls controls) {
    RadioButtonGroup<Rate> rate =
        controls.choice(
            prefix + kind.ratePath(),
            "Rate",
            Map.of(Rate.PROPORTIONAL, "Proportional", Rate.CONSTANT, "Constant"),
            draft -> {});
    rate.setHelperText(kind.rateHelp());
    RadioButtonGroup<Spread> spread =
        controls.choice(
            Keys.distributionOf(size),
            kind.size().labelWithSymbol(),
            Map.of(Spread.FIXED, "Fixed", Spread.UNIFORM, "Uniform", Spread.BETA, "Beta"),
            draft -> PolicyEdits.suggestSpreads(draft, size));
    spread.setHelperText("The same at every event, or drawn at random from a distribution.");
    Div details = new Div(rate, spread);
    if (kind == EventFields.AUDIT) {
      String weights = prefix + Keys.WEIGHTS;
      details.add(
          controls.number(prefix + Quantity.AUDIT_COST.path(), Quantity.AUDIT_COST),
          controls.toggle(
              weights, "Target audits by class", d -> PolicyEdits.suggestWeights(d, weights)),
          controls.when(draft -> draft.isOn(weights), inner -> weightTable(inner, weights)));
    }
    return details;
  }

  private static Component weightTable(Controls controls, String weights) {
    Quantity weight = Quantity.AUDIT_CLASS_WEIGHT;
    List<EditableTable.Column> columns = List.of(EditableTable.numbers(weights, weight));
    return new Div(
        Controls.help(weight.help()),
        new EditableTable(
            controls, EditableTable.CLASSES, EditableTable.classNames("Class"), columns));
  }

  private String gist(Draft draft) {
    List<String> words = new ArrayList<>();
    Rate rate = draft.choice(prefix + kind.ratePath(), Rate.PROPORTIONAL);
    words.add(rate.name().toLowerCase(Locale.ROOT) + " rate");
    if (kind == EventFields.AUDIT && draft.isOn(prefix + Keys.WEIGHTS)) {
      words.add("targeted");
    }
    return String.join(", ", words);
  }

  private Spread spread(Draft draft) {
    return draft.choice(Keys.distributionOf(size), Spread.FIXED);
  }

  private String lowerCaseTitle() {
    return kind.title().toLowerCase(Locale.ROOT);
  }
}
