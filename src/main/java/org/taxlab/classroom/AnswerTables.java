package org.taxlab.classroom;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.Lecturer.Member;
import org.taxlab.classroom.exercise.Challenge;
import org.taxlab.classroom.exercise.Contest;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Prediction;
import org.taxlab.classroom.exercise.Submission;
import org.taxlab.classroom.exercise.Submission.Work;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.classroom.exercise.Unit;
import org.taxlab.io.TidyTable;

/** The sheets of a class's spreadsheet. Numbers are in the units that the students saw. */
final class AnswerTables {
  /** An answer in cells; {@code brief} stands for it where it has only one. */
  private record Cells(
      @Nullable Double value, String unit, String outcome, String detail, Object brief) {}

  private AnswerTables() {}

  static List<TidyTable> of(
      Classroom room, List<Member> members, Function<Posted, List<Submission>> answersTo) {
    TidyTable.Builder answers =
        TidyTable.builder(
            "Answers",
            "Exercise",
            "Nickname",
            "Value",
            "Unit",
            "Outcome",
            "Detail",
            "Tries",
            "Last changed (UTC)",
            "The model’s value");
    TidyTable.Builder exercises =
        TidyTable.builder(
            "Exercises", "Exercise", "Kind", "State", "Question", "Task", "The model");
    List<String> columns = new ArrayList<>(List.of("Nickname"));
    Map<String, @Nullable Object[]> rows = new HashMap<>();
    for (Member member : members) {
      @Nullable Object[] row = new Object[room.exercises().size() + 1];
      row[0] = member.nickname();
      rows.put(member.nickname(), row);
    }
    for (Posted posted : room.exercises()) {
      Exercise exercise = posted.exercise();
      Task task = exercise.task();
      String unit = task instanceof Goal ? "" : unit(task);
      columns.add(posted.heading() + (unit.isEmpty() ? "" : " (" + unit + ")"));
      exercises.row(
          posted.heading(),
          task.kind(),
          posted.stage().label(),
          exercise.question(),
          task.brief(),
          task.reveal(List.of()).headline());
      for (Submission answer : answersTo.apply(posted)) {
        Cells cells = cells(task, answer.work());
        answers.row(
            posted.heading(),
            answer.nickname(),
            cells.value(),
            cells.unit(),
            cells.outcome(),
            cells.detail(),
            answer.work().tries(),
            answer.at().truncatedTo(ChronoUnit.SECONDS).toString(),
            task instanceof Prediction asked ? asked.unit().inUnits(asked.answer()) : null);
        // Someone may have joined since the members were read.
        @Nullable Object[] row = rows.get(answer.nickname());
        if (row != null) {
          row[posted.number()] = cells.brief();
        }
      }
    }
    TidyTable students =
        TidyTable.of(
            "Students",
            columns,
            sink -> members.forEach(m -> sink.row(Objects.requireNonNull(rows.get(m.nickname())))));
    return List.of(students, answers.build(), exercises.build());
  }

  private static Cells cells(Task task, Work work) {
    if (task instanceof Prediction prediction) {
      double guess = prediction.unit().inUnits(work.value());
      return new Cells(guess, unit(task), "Guessed", "", guess);
    }
    if (task instanceof Goal goal) {
      Challenge challenge = goal.challenge();
      String outcome = work.done() ? "Met" : "Missed";
      String detail = challenge.settings(work.choices()) + ". " + challenge.verdict(work.values());
      return new Cells(firstUnit(goal).inUnits(work.value()), unit(task), outcome, detail, outcome);
    }
    Contest contest = (Contest) task;
    String moves = "Audits by round: " + contest.game(work.choices()).movesText();
    if (!work.done()) {
      return new Cells(null, unit(task), "Unfinished", moves, "Unfinished");
    }
    // As exact as the students saw it, so that a tie stays one.
    double score =
        contest.level().isMoney()
            ? Math.rint(work.value() / 1e6)
            : Math.round(work.value() * 1000) / 10.0;
    return new Cells(score, unit(task), "Finished", moves, score);
  }

  private static String unit(Task task) {
    if (task instanceof Contest contest) {
      return contest.level().isMoney() ? "€ m" : "%";
    }
    Unit unit = task instanceof Goal goal ? firstUnit(goal) : ((Prediction) task).unit();
    return (unit.prefix() + " " + unit.suffix()).strip();
  }

  private static Unit firstUnit(Goal goal) {
    return goal.challenge().targets().get(0).unit(goal.challenge().scenario());
  }
}
