package org.taxlab.ui.teach;

import java.util.List;
import org.springframework.stereotype.Component;
import org.taxlab.classroom.exercise.Challenge;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Lesson;
import org.taxlab.classroom.exercise.Prediction;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.classroom.exercise.Trajectory;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.ResultCache;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;

/** The jobs that work out the model's answers, within the budget and once for equal exercises. */
@Component
final class Solver {
  private record LessonKey(Lesson lesson) {}

  private record PredictionKey(Scenario scenario, String series) {}

  private final Budget budget;
  private final ResultCache cache;

  Solver(Budget budget, ResultCache cache) {
    this.budget = budget;
    this.cache = cache;
  }

  Job<List<Exercise>> lesson(Lesson lesson) {
    Job<List<Exercise>> job = (workers, progress) -> lesson.exercises(budget, workers);
    // Each class plays its game on random events of its own.
    return (workers, progress) ->
        cache.get(new LessonKey(lesson), job, workers, progress).stream()
            .map(Exercise::afresh)
            .toList();
  }

  Job<Task> prediction(Scenario scenario, String series) {
    return cached(
        new PredictionKey(scenario, series),
        scenario,
        (workers, progress) -> Prediction.solve(scenario, series, budget, workers));
  }

  Job<Task> goal(Challenge challenge) {
    return cached(
        challenge,
        challenge.scenario(),
        (workers, progress) -> Goal.solve(challenge, budget, workers));
  }

  private Job<Task> cached(Record key, Scenario scenario, Job<Task> job) {
    long bytes = Budget.bytes(Trajectory.lean(scenario));
    return (workers, progress) -> cache.get(key, bytes, job, workers, progress);
  }
}
