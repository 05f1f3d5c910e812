package org.taxlab.ui.teach;

import com.vaadin.flow.component.html.Div;
import org.taxlab.classroom.exercise.Contest;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Prediction;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.jobs.Job;

/** The fields of one kind of exercise. */
abstract class TaskFields extends Div {
  TaskFields() {
    addClassName("stack");
  }

  static TaskFields of(Task task, Workshop workshop) {
    if (task instanceof Prediction prediction) {
      return new PredictionFields(workshop, prediction);
    }
    return task instanceof Goal goal
        ? new GoalFields(workshop, goal)
        : new ContestFields((Contest) task);
  }

  abstract String kind();

  /**
   * Works out the task. If no field has changed it is the one they began with, which keeps its
   * answers.
   *
   * @throws org.taxlab.model.InvalidInputException if a field is wrong
   */
  abstract Job<Task> job();

  static Job<Task> known(Task task) {
    return (workers, progress) -> task;
  }
}
