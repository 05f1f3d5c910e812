package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Sweep;
import org.taxlab.jobs.Job;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.form.NumberInput;

/** Asks for a sweep over one setting or two. */
final class SweepForm implements QuestionForm {
  private final Fields fields;
  private final int mostValues;
  private final ComboBox<Series> series;
  private final List<RangeInput> ranges = new ArrayList<>();
  private final List<NumberInput> counts = new ArrayList<>();
  private final NumberInput paths;

  private SweepForm(
      Fields fields, List<String> labels, int mostValues, int usualPaths, int... usualValues) {
    this.fields = fields;
    this.mostValues = mostValues;
    series = fields.series(Series.COMPLIANT_SHARE);
    Suggestions suggest = new Suggestions(fields);
    List<Parameter> usual = suggest.usualSettings();
    int axes = labels.size();
    for (int axis = 0; axis < axes; axis++) {
      ranges.add(
          new RangeInput(
              fields, "setting" + (axis + 1), labels.get(axis), usual.get(axis), suggest::wide));
    }
    List<ParameterRange> suggested = ranges.stream().map(RangeInput::suggested).toList();
    int values = suggest.size(suggested, size -> (int) Math.pow(size, axes), usualValues);
    for (int axis = 0; axis < axes; axis++) {
      counts.add(fields.number("values" + (axis + 1), "Values", Integer.toString(values)));
      ranges.get(axis).addToRow(counts.get(axis));
    }
    paths = fields.paths(suggest.paths(suggested, (int) Math.pow(values, axes), usualPaths));
  }

  static SweepForm curve(Fields fields) {
    return new SweepForm(fields, List.of("Setting to vary"), 201, 1000, 21, 11, 5);
  }

  static SweepForm map(Fields fields) {
    return new SweepForm(fields, List.of("Setting across", "Setting upwards"), 51, 250, 11, 6, 3);
  }

  @Override
  public List<Component> components() {
    List<Component> all = new ArrayList<>(List.of(series));
    all.addAll(ranges);
    all.add(paths);
    return all;
  }

  @Override
  public Job<Answer> job() {
    String key = Fields.chosen(series).key();
    RangeInput.checkDistinct(ranges);
    List<Sweep.Axis> axes =
        IntStream.range(0, ranges.size())
            .mapToObj(
                i ->
                    new Sweep.Axis(
                        ranges.get(i).range(), Fields.count(counts.get(i), 2, mostValues)))
            .toList();
    Scenario scenario = fields.withPaths(paths);
    Budget budget = fields.budget();
    return QuestionForm.answering(
        (workers, progress) ->
            new Sweep(scenario, axes, List.of(key)).run(budget, workers, progress),
        (Sweep.Result result) -> new SweepAnswer(result).partial(),
        result -> new SweepAnswer(result).finished());
  }
}
