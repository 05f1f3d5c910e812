package org.taxlab.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Tokens;

/** Changes to one class's list of exercises, inside a transaction that a refusal rolls back. */
record Syllabus(JdbcClient sql, String classId, ClassLimits limits) {
  void add(List<Exercise> exercises) {
    int place = number("select coalesce(max(place), 0) from class_exercise where class_id = ?");
    for (Exercise exercise : exercises) {
      insert(exercise, ++place);
    }
    checkLimits();
  }

  void reword(Posted posted, Exercise exercise) {
    String document = Documents.write(exercise);
    sql.sql("update class_exercise set document = ?, bytes = ? where id = ?")
        .params(document, document.getBytes(UTF_8).length, posted.id())
        .update();
    checkLimits();
  }

  /** Puts an unopened exercise in the place of this one, whose answers go. */
  void replace(Posted posted, Exercise exercise) {
    int place =
        sql.sql("select place from class_exercise where id = ?")
            .param(posted.id())
            .query(Integer.class)
            .single();
    remove(posted);
    insert(exercise, place);
    checkLimits();
  }

  void remove(Posted posted) {
    sql.sql("delete from class_exercise where id = ?").param(posted.id()).update();
  }

  void move(List<Posted> all, Posted posted, int by) {
    List<Posted> order = new ArrayList<>(all);
    int from = posted.number() - 1;
    Collections.swap(order, from, Math.max(0, Math.min(order.size() - 1, from + by)));
    for (int place = 0; place < order.size(); place++) {
      sql.sql("update class_exercise set place = ? where id = ?")
          .params(place, order.get(place).id())
          .update();
    }
  }

  void setStage(Posted posted, Stage stage) {
    sql.sql("update class_exercise set stage = ? where id = ?")
        .params(stage.name(), posted.id())
        .update();
  }

  private void insert(Exercise exercise, int place) {
    String document = Documents.write(exercise);
    sql.sql(
            """
            insert into class_exercise (id, class_id, place, stage, document, bytes)
            values (?, ?, ?, ?, ?, ?)""")
        .params(
            Tokens.next(),
            classId,
            place,
            Stage.WAITING.name(),
            document,
            document.getBytes(UTF_8).length)
        .update();
  }

  private void checkLimits() {
    if (number("select count(*) from class_exercise where class_id = ?") > limits.exercises()) {
      throw new LibraryException(
          "A class holds at most %d exercises. Remove some, or start another class."
              .formatted(limits.exercises()));
    }
    if (number("select coalesce(sum(bytes), 0) from class_exercise where class_id = ?")
        > limits.size().toBytes()) {
      throw new LibraryException(
          "The exercises of a class take at most %d kB. Remove some, or use a smaller scenario."
              .formatted(limits.size().toKilobytes()));
    }
  }

  private int number(String query) {
    return sql.sql(query).param(classId).query(Integer.class).single();
  }
}
