package org.taxlab.classroom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.classroom.exercise.Reveal;
import org.taxlab.io.TidyTable;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Owner;
import org.taxlab.library.Tokens;

/** What one browser may do to a class that it runs. Every call checks that it still does. */
public final class Lecturer {
  /** How many have answered an exercise, and how many of those met its goal or ended its game. */
  public record Tally(int answered, int done) {}

  /** A class with its counts, and without anyone's answer. */
  public record Overview(Classroom room, int students, Map<String, Tally> tallies) {
    public Tally tally(Posted posted) {
      return tallies.getOrDefault(posted.id(), new Tally(0, 0));
    }
  }

  public record Member(String id, String nickname) {}

  private final Classes classes;
  private final ClassStore store;
  private final String id;
  private final Owner owner;

  Lecturer(Classes classes, String id, Owner owner) {
    this.classes = classes;
    this.store = classes.store;
    this.id = id;
    this.owner = owner;
  }

  /** Empty once the class is gone, or this browser has been signed out of it. */
  public Optional<Overview> overview() {
    return store.read(
        sql -> find(sql).map(room -> new Overview(room, store.students(sql, id), tallies(sql))));
  }

  /** Calls the listener, on another thread, after changes and answers. Returns what ends that. */
  public Runnable watch(Runnable listener) {
    return classes.changes.watch(id, true, listener);
  }

  public Reveal revealed(String exerciseId) {
    return store.reveal(store.read(this::room), exerciseId);
  }

  public List<Member> students() {
    return store.read(sql -> members(sql, room(sql)));
  }

  /** Every answer so far, revealed or not. */
  public List<TidyTable> tables() {
    return store.read(
        sql -> {
          Classroom room = room(sql);
          return AnswerTables.of(room, members(sql, room), p -> store.answers(sql, p.id()));
        });
  }

  public void add(List<Exercise> exercises) {
    change((sql, room) -> syllabus(sql).add(exercises));
  }

  /** New words keep the answers. A new task deletes them, and waits to be opened again. */
  public void correct(String exerciseId, Exercise corrected) {
    change(
        (sql, room) -> {
          Posted posted = room.get(exerciseId);
          if (posted.exercise().task().equals(corrected.task())) {
            syllabus(sql).reword(posted, corrected);
          } else {
            syllabus(sql).replace(posted, corrected);
          }
        });
  }

  /** Deletes the answers. A game gets new random events. */
  public void restart(String exerciseId) {
    change(
        (sql, room) ->
            syllabus(sql).replace(room.get(exerciseId), room.get(exerciseId).exercise().afresh()));
  }

  public void remove(String exerciseId) {
    change((sql, room) -> syllabus(sql).remove(room.get(exerciseId)));
  }

  /** Moves an exercise one place up (−1) or down (1). */
  public void move(String exerciseId, int by) {
    change((sql, room) -> syllabus(sql).move(room.exercises(), room.get(exerciseId), by));
  }

  /** Opening or revealing also puts the exercise on the projector, and opening closes the last. */
  public void setStage(String exerciseId, Stage stage) {
    change(
        (sql, room) -> {
          Posted posted = room.get(exerciseId);
          if (stage != Stage.REVEALED && posted.stage() == Stage.REVEALED) {
            throw new LibraryException(
                "The class has seen this answer. To ask again, start the exercise afresh.");
          }
          if (stage == Stage.OPEN) {
            room.exercises().stream()
                .filter(other -> other.stage() == Stage.OPEN)
                .forEach(other -> syllabus(sql).setStage(other, Stage.CLOSED));
          }
          syllabus(sql).setStage(posted, stage);
          if (stage == Stage.OPEN || stage == Stage.REVEALED) {
            set(sql, "shown", exerciseId);
          }
        });
  }

  /** Has the projector show how to join. Open exercises stay open. */
  public void showCode() {
    change((sql, room) -> set(sql, "shown", null));
  }

  public void rename(String name) {
    change((sql, room) -> set(sql, "name", Names.className(name)));
  }

  /** A locked class takes nobody new; its students still get back in. */
  public void setLocked(boolean locked) {
    change((sql, room) -> set(sql, "locked", locked));
  }

  /** Deletes the nickname and its answers. */
  public void removeStudent(String studentId) {
    change(
        (sql, room) -> {
          String mine = "select id from class_student where class_id = ? and ";
          sql.sql("delete from class_answer where student_id in (" + mine + "id = ?)")
              .params(id, studentId)
              .update();
          // Only so many browsers are remembered as removed.
          sql
              .sql(mine + "nickname is null order by joined_at desc")
              .param(id)
              .query(String.class)
              .list()
              .stream()
              .skip(classes.limits.students())
              .forEach(
                  old -> sql.sql("delete from class_student where id = ?").param(old).update());
          sql.sql(
                  "update class_student set nickname = null, likeness = null where class_id = ? and id = ?")
              .params(id, studentId)
              .update();
        });
  }

  /**
   * Makes the secret for another browser to run the class. Only its hash is kept, so it cannot be
   * shown again. The last one stops working, and every other browser is signed out.
   */
  public String newSecret() {
    String secret = Tokens.next();
    change(
        (sql, room) -> {
          set(sql, "secret", Owner.withKey(secret).hash());
          sql.sql("delete from class_lecturer where class_id = ? and owner <> ?")
              .params(id, owner.hash())
              .update();
        });
    return secret;
  }

  /** For a borrowed computer. */
  public void signOut() {
    change(
        (sql, room) -> {
          if (!room.hasSecretLink()) {
            throw new LibraryException("Make a secret link first, or nobody could run this class.");
          }
          sql.sql("delete from class_lecturer where class_id = ? and owner = ?")
              .params(id, owner.hash())
              .update();
        });
  }

  public void delete() {
    change((sql, room) -> sql.sql("delete from classroom where id = ?").param(id).update());
  }

  private void change(BiConsumer<JdbcClient, Classroom> change) {
    store.write(
        sql -> {
          change.accept(sql, room(sql));
          return sql.sql("update classroom set version = version + 1 where id = ?")
              .param(id)
              .update();
        });
    classes.changes.note(id);
  }

  private void set(JdbcClient sql, String column, @Nullable Object value) {
    sql.sql("update classroom set " + column + " = ? where id = ?").param(value).param(id).update();
  }

  private Syllabus syllabus(JdbcClient sql) {
    return new Syllabus(sql, id, classes.limits);
  }

  private Optional<Classroom> find(JdbcClient sql) {
    return Classes.teaches(sql, id, owner) ? store.room(sql, id) : Optional.empty();
  }

  private Classroom room(JdbcClient sql) {
    return find(sql)
        .orElseThrow(
            () -> new LibraryException("This class is gone, or this browser no longer runs it."));
  }

  private static List<Member> members(JdbcClient sql, Classroom room) {
    return sql.sql(
            """
            select id, nickname from class_student
            where class_id = ? and nickname is not null order by lower(nickname)""")
        .param(room.id())
        .query((row, index) -> new Member(row.getString(1), row.getString(2)))
        .list();
  }

  private Map<String, Tally> tallies(JdbcClient sql) {
    Map<String, Tally> tallies = new HashMap<>();
    sql.sql(
            """
            select e.id, count(*), sum(case when done then 1 else 0 end)
            from class_exercise e join class_answer a on a.exercise_id = e.id
            where e.class_id = ? group by e.id""")
        .param(id)
        .query(
            row -> {
              tallies.put(row.getString(1), new Tally(row.getInt(2), row.getInt(3)));
            });
    return tallies;
  }
}
