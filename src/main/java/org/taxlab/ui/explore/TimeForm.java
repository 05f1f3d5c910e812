package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import java.util.List;
import org.taxlab.analysis.TimeToLevel;
import org.taxlab.io.NumberText;
import org.taxlab.jobs.Job;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.form.NumberInput;

/** Asks how long compliance takes to reach a level. */
final class TimeForm implements QuestionForm {
  private static final int USUAL_PATHS = 10_000;

  /** Fine enough for a histogram, however coarse the scenario's own grid. */
  private static final int TIMES = 1001;

  private final Fields fields;
  private final NumberInput level;
  private final NumberInput paths;

  TimeForm(Fields fields) {
    this.fields = fields;
    double start = fields.scenario().initial().columnSum(0);
    level =
        fields.number(
            "level", "Compliant share to reach", start < 0.65 || start > 0.85 ? "70%" : "90%");
    level.setHelperText(
        "This scenario starts at "
            + NumberText.percent(start)
            + ". A lower level is reached by falling to it.");
    paths = fields.paths(new Suggestions(fields).paths(List.of(), 1, USUAL_PATHS));
  }

  @Override
  public List<Component> components() {
    return List.of(level, paths);
  }

  @Override
  public Job<Answer> job() {
    double share = Fields.read(level);
    if (share < 0 || share > 1) {
      throw Fields.reject(level, "must be a share, such as 70% or 0.7");
    }
    Scenario scenario = fields.withPaths(paths);
    TimeToLevel question =
        new TimeToLevel(scenario.withRun(scenario.run().withSamples(TIMES)), share);
    Budget budget = fields.budget();
    return QuestionForm.answering(
        (workers, progress) -> question.run(budget, workers, progress),
        TimeAnswer::partial,
        TimeAnswer::finished);
  }
}
