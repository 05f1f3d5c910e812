package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Sensitivity;
import org.taxlab.jobs.Job;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.form.NumberInput;

/** Asks which of several uncertain settings matter most. */
final class SensitivityForm implements QuestionForm {
  private static final int USUAL_SETTINGS = 3;
  private static final int MOST_SETTINGS = 9;
  private static final int MOST_SAMPLES = 16_384;
  private static final int USUAL_PATHS = 64;
  private static final int BYTES_PER_POINT = 200;

  /** Remembers the slots in use as a digit each, so that removing one leaves the others' keys. */
  private static final String SLOTS = "slots";

  private final Fields fields;
  private final Suggestions suggest;
  private final ComboBox<Series> series;
  private final NavigableMap<Integer, RangeInput> ranges = new TreeMap<>();
  private final Div list = new Div();
  private final Button add =
      new Button("Add a setting", VaadinIcon.PLUS.create(), click -> addAnother());
  private final NumberInput samples;
  private final NumberInput paths;

  SensitivityForm(Fields fields) {
    this.fields = fields;
    suggest = new Suggestions(fields);
    series = fields.series(Series.TAX_GAP);
    int usualCount = Math.min(USUAL_SETTINGS, suggest.usualSettings().size());
    for (int slot = 1; slot <= MOST_SETTINGS; slot++) {
      String digit = Integer.toString(slot);
      if (fields.entry(SLOTS).map(used -> used.contains(digit)).orElse(slot <= usualCount)) {
        fill(slot);
      }
    }
    add.setId("explore-add");
    add.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    list.addClassName("explore-ranges");
    List<ParameterRange> suggested = ranges.values().stream().map(RangeInput::suggested).toList();
    int pointsPerSample = suggested.size() + 2;
    int usualSamples =
        suggest.size(
            suggested, size -> size * pointsPerSample, 256, 128, 64, Sensitivity.MIN_SAMPLES);
    samples = fields.number("samples", "Samples", Integer.toString(usualSamples));
    samples.setHelperText("Random combinations of the settings. More give narrower intervals.");
    paths = fields.paths(suggest.paths(suggested, usualSamples * pointsPerSample, USUAL_PATHS));
    paths.setHelperText("Random histories for each combination. A few are enough.");
  }

  @Override
  public List<Component> components() {
    return List.of(series, list, add, Fields.row(samples, paths));
  }

  @Override
  public Job<Answer> job() {
    String key = Fields.chosen(series).key();
    if (ranges.isEmpty()) {
      throw new Fields.Rejected("Add the settings to compare, then ask again.");
    }
    RangeInput.checkDistinct(List.copyOf(ranges.values()));
    List<ParameterRange> varied = ranges.values().stream().map(RangeInput::allowedRange).toList();
    int count = Fields.count(samples, Sensitivity.MIN_SAMPLES, MOST_SAMPLES);
    Scenario scenario = fields.withPaths(paths);
    Budget budget = fields.budget();
    return QuestionForm.answering(
        (workers, progress) ->
            new Sensitivity(scenario, varied, key, count).run(budget, workers, progress),
        SensitivityAnswer::partial,
        SensitivityAnswer::finished);
  }

  @Override
  public long bytes() {
    return Math.round(Fields.read(samples)) * (ranges.size() + 2) * BYTES_PER_POINT;
  }

  private void addAnother() {
    fill(
        IntStream.rangeClosed(1, MOST_SETTINGS)
            .filter(slot -> !ranges.containsKey(slot))
            .findFirst()
            .orElseThrow());
    rememberSlots();
  }

  private void fill(int slot) {
    Parameter unused =
        Stream.concat(suggest.usualSettings().stream(), fields.parameters().stream())
            .filter(
                parameter -> ranges.values().stream().noneMatch(range -> range.varies(parameter)))
            .findFirst()
            .orElse(fields.parameters().get(0));
    RangeInput range =
        new RangeInput(fields, "setting" + slot, "Setting " + slot, unused, suggest::around);
    Button remove = new Button(VaadinIcon.TRASH.create(), click -> remove(slot, range));
    remove.setAriaLabel("Remove setting " + slot);
    remove.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
    range.addToRow(remove);
    list.addComponentAtIndex(ranges.headMap(slot).size(), range);
    ranges.put(slot, range);
    add.setEnabled(ranges.size() < MOST_SETTINGS);
  }

  private void remove(int slot, RangeInput range) {
    ranges.remove(slot);
    list.remove(range);
    range.forget();
    rememberSlots();
    add.setEnabled(true);
    add.focus();
  }

  private void rememberSlots() {
    ranges.values().forEach(RangeInput::pinSetting);
    fields.remember(
        SLOTS, ranges.keySet().stream().map(String::valueOf).collect(Collectors.joining()));
  }
}
