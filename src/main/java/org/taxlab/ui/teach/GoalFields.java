package org.taxlab.ui.teach;

import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.exercise.Challenge;
import org.taxlab.classroom.exercise.Control;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Target;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.jobs.Job;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.ui.classes.Parts;

/** A row for each target and each control that a goal can have. An empty row counts for nothing. */
final class GoalFields extends TaskFields {
  private static final Challenge EXAMPLE =
      new Challenge(
          PaperExample.COMBINED,
          List.of(new Target(Series.COMPLIANT_SHARE, 0.6, 0.65)),
          List.of(new Control(Quantity.AUDIT_INTENSITY.path(), "Audit intensity", 0, 5)));

  private final transient Solver solver;
  private final transient @Nullable Goal old;
  private final ScenarioFields scenario;
  private final List<TargetRow> targets = new ArrayList<>();
  private final List<ControlRow> controls = new ArrayList<>();

  GoalFields(Workshop workshop, @Nullable Goal old) {
    this.solver = workshop.solver();
    this.old = old;
    Challenge start = old == null ? EXAMPLE : old.challenge();
    scenario = new ScenarioFields(workshop.library(), start.scenario(), this::offer);
    add(scenario, new H3("What students must reach"));
    for (int i = 0; i < Challenge.MOST_TARGETS; i++) {
      targets.add(new TargetRow(i + 1, start.scenario(), at(start.targets(), i)));
      add(targets.get(i));
    }
    add(
        new H3("What they may change"),
        Parts.muted(
            "Each control is a slider of %d steps. Everything else is locked."
                .formatted(Control.STEPS)));
    for (int i = 0; i < Challenge.MOST_CONTROLS; i++) {
      controls.add(new ControlRow(i + 1, start.scenario(), at(start.controls(), i)));
      add(controls.get(i));
    }
  }

  @Override
  String kind() {
    return Goal.KIND;
  }

  @Override
  Job<Task> job() {
    Scenario chosen = scenario.scenario();
    Challenge challenge =
        new Challenge(
            chosen,
            targets.stream().flatMap(row -> row.target().stream()).toList(),
            controls.stream().flatMap(row -> row.control().stream()).toList());
    return old != null && old.challenge().equals(challenge) ? known(old) : solver.goal(challenge);
  }

  private void offer(Scenario picked) {
    targets.forEach(row -> row.offer(picked));
    controls.forEach(row -> row.offer(picked));
  }

  private static <T> @Nullable T at(List<T> list, int index) {
    return index < list.size() ? list.get(index) : null;
  }
}
