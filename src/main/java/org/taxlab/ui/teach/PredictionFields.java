package org.taxlab.ui.teach;

import com.vaadin.flow.component.combobox.ComboBox;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.exercise.Prediction;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.jobs.Job;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

final class PredictionFields extends TaskFields {
  private final transient Solver solver;
  private final transient @Nullable Prediction old;
  private final ScenarioFields scenario;
  private final ComboBox<Series> series = new ComboBox<>("The number to guess");

  PredictionFields(Workshop workshop, @Nullable Prediction old) {
    this.solver = workshop.solver();
    this.old = old;
    Scenario start = old == null ? PaperExample.COMBINED : old.scenario();
    series.setId("exercise-series");
    ScenarioFields.offerSeries(series, start, old == null ? Series.COMPLIANT_SHARE : old.key());
    scenario =
        new ScenarioFields(
            workshop.library(),
            start,
            picked ->
                ScenarioFields.offerSeries(
                    series, picked, series.getOptionalValue().map(Series::key).orElse("")));
    add(scenario, series);
  }

  @Override
  String kind() {
    return Prediction.KIND;
  }

  @Override
  Job<Task> job() {
    if (series.isEmpty()) {
      throw new InvalidInputException(series.getLabel(), "empty", "must be chosen from the list");
    }
    Scenario chosen = scenario.scenario();
    String key = series.getValue().key();
    return old != null && old.scenario().equals(chosen) && old.key().equals(key)
        ? known(old)
        : solver.prediction(chosen, key);
  }
}
