package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import java.util.List;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.io.NumberText;
import org.taxlab.jobs.Job;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.charts.ResultPlots;
import org.taxlab.ui.form.NumberInput;

/** Asks which value of a setting meets a target. */
final class SeekForm implements QuestionForm {
  private static final int USUAL_PATHS = 1000;
  private static final String TARGET = "target";

  private final Fields fields;
  private final ComboBox<Series> series;
  private final NumberInput target;
  private final RangeInput range;
  private final NumberInput paths;

  SeekForm(Fields fields) {
    this.fields = fields;
    Suggestions suggest = new Suggestions(fields);
    series = fields.series(Series.COMPLIANT_SHARE);
    target = fields.number(TARGET, "Target", usualTarget(suggest, series.getValue()));
    series.addValueChangeListener(
        change ->
            series
                .getOptionalValue()
                .ifPresent(chosen -> fields.reset(target, TARGET, usualTarget(suggest, chosen))));
    range =
        new RangeInput(
            fields,
            "setting1",
            "Setting to adjust",
            suggest.usualSettings().get(0),
            suggest::search);
    paths =
        fields.paths(suggest.paths(List.of(range.suggested()), GoalSeek.MOST_VALUES, USUAL_PATHS));
  }

  @Override
  public List<Component> components() {
    return List.of(series, target, range, paths);
  }

  @Override
  public Job<Answer> job() {
    Series outcome = Fields.chosen(series);
    double goal = Fields.read(target);
    if (outcome.isShare() && (goal < 0 || goal > 1)) {
      throw Fields.reject(target, "must be a share, such as 70% or 0.7");
    }
    GoalSeek seek =
        new GoalSeek(fields.withPaths(paths), range.allowedRange(), outcome.key(), goal);
    Budget budget = fields.budget();
    return QuestionForm.answering(
        (workers, progress) -> seek.run(budget, workers, progress),
        SeekAnswer::partial,
        SeekAnswer::finished);
  }

  private static String usualTarget(Suggestions suggest, Series series) {
    double usual = suggest.target(series);
    return series.isShare() ? ResultPlots.format(series, usual) : NumberText.format(usual);
  }
}
