package org.taxlab.classroom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.exercise.Challenge;
import org.taxlab.classroom.exercise.Challenge.Trial;
import org.taxlab.classroom.exercise.Contest;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Prediction;
import org.taxlab.classroom.exercise.Reveal;
import org.taxlab.classroom.exercise.Submission.Work;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.classroom.game.Game;
import org.taxlab.jobs.Job;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Owner;
import org.taxlab.library.Tokens;
import org.taxlab.simulation.ProgressListener;

/**
 * What one browser may do in a class whose code it has given. It is known by its cookie alone, so
 * typing a nickname never makes it someone else. An answer is stored when its method returns.
 */
public final class Student {
  /**
   * The class, and this browser's place in it.
   *
   * @param nickname null until it has joined, and again once it is removed
   * @param work its own answers, by exercise
   */
  public record Desk(
      Classroom room, @Nullable String nickname, boolean removed, Map<String, Work> work) {}

  /** A try at a goal, which only the server's own run can make. */
  public static final class Judged {
    private final String exerciseId;
    private final Trial trial;

    private Judged(String exerciseId, Trial trial) {
      this.exerciseId = exerciseId;
      this.trial = trial;
    }

    public Trial trial() {
      return trial;
    }
  }

  private record Seat(String id, @Nullable String nickname) {}

  private record TryKey(Challenge challenge, List<Integer> positions) {}

  private final Classes classes;
  private final ClassStore store;
  private final String id;
  private final Owner owner;

  Student(Classes classes, String id, Owner owner) {
    this.classes = classes;
    this.store = classes.store;
    this.id = id;
    this.owner = owner;
  }

  /** Empty once the class is gone. */
  public Optional<Desk> desk() {
    return store.read(sql -> store.room(sql, id).map(room -> desk(sql, room)));
  }

  /**
   * Calls the listener, on another thread, after the lecturer's changes. Returns what ends that.
   */
  public Runnable watch(Runnable listener) {
    return classes.changes.watch(id, false, listener);
  }

  public void join(String typed) {
    String nickname = Names.nickname(typed);
    write(
        sql -> {
          Classroom room = room(sql);
          // Another tab of this browser may have joined already.
          return seat(sql).map(Seat::nickname).isPresent() ? 0 : takeSeat(sql, room, nickname);
        });
  }

  /** A later guess replaces an earlier one. */
  public Work guess(String exerciseId, String typed) {
    return answer(
        exerciseId,
        Prediction.class,
        (task, old) ->
            new Work(
                List.of(), List.of(task.unit().read("Your guess", typed)), true, old.tries() + 1));
  }

  /**
   * The run that judges these positions of the unlocked controls, for {@link #handIn}.
   *
   * @param shared gives a job that computes once for all equal keys
   */
  public Job<Judged> judge(
      String exerciseId,
      List<Integer> positions,
      BiFunction<Record, Job<Trial>, Job<Trial>> shared) {
    Challenge challenge = store.read(sql -> openTask(sql, exerciseId, Goal.class)).challenge();
    TryKey key = new TryKey(challenge, List.copyOf(positions));
    Job<Trial> run =
        shared.apply(key, (workers, progress) -> challenge.run(key.positions(), workers));
    return (workers, progress) ->
        new Judged(exerciseId, run.compute(workers, ProgressListener.none()));
  }

  /** The last try counts, except that a miss never replaces a success. */
  public Work handIn(Judged judged) {
    Trial trial = judged.trial;
    return answer(
        judged.exerciseId,
        Goal.class,
        (task, old) -> {
          boolean met = task.challenge().metBy(trial.values());
          return old.done() && !met
              ? new Work(old.choices(), old.values(), true, old.tries() + 1)
              : new Work(trial.positions(), trial.values(), met, old.tries() + 1);
        });
  }

  /** Stores moves that are the stored ones and one more, so no round can be played twice. */
  public Work play(String exerciseId, List<Integer> moves) {
    Game game = store.read(sql -> openTask(sql, exerciseId, Contest.class)).game(moves);
    // Outside the transaction, which holds up every other writer.
    List<Double> score = game.isOver() ? List.of(game.score()) : List.of();
    return answer(
        exerciseId,
        Contest.class,
        (task, old) -> {
          if (moves.isEmpty() || !moves.subList(0, moves.size() - 1).equals(old.choices())) {
            throw new LibraryException(
                "That choice did not count, as your game had moved on in another tab.");
          }
          return new Work(moves, score, game.isOver(), 1);
        });
  }

  /** Refused until the lecturer has revealed the exercise. */
  public Reveal revealed(String exerciseId) {
    Classroom room =
        store.read(
            sql -> {
              member(sql);
              return room(sql);
            });
    return store.reveal(room, exerciseId);
  }

  boolean isKnown() {
    return store.read(sql -> seat(sql).isPresent() || Classes.teaches(sql, id, owner));
  }

  private int takeSeat(JdbcClient sql, Classroom room, String nickname) {
    if (room.locked()) {
      throw new LibraryException("This class is locked. Ask your lecturer to let you in.");
    }
    if (store.students(sql, id) >= classes.limits.students()) {
      throw new LibraryException(
          "This class is full: it takes %d students.".formatted(classes.limits.students()));
    }
    String likeness = Names.likeness(nickname);
    if (sql.sql("select id from class_student where class_id = ? and likeness = ?")
        .params(id, likeness)
        .query(String.class)
        .optional()
        .isPresent()) {
      throw new LibraryException(
          "This nickname, or one that looks like it, is taken. Choose another. If it is yours, go back to the browser that you joined with.");
    }
    sql.sql("delete from class_student where class_id = ? and owner = ?")
        .params(id, owner.hash())
        .update();
    return sql.sql("insert into class_student values (?, ?, ?, ?, ?, ?)")
        .params(Tokens.next(), id, owner.hash(), nickname, likeness, store.now())
        .update();
  }

  private <T extends Task> Work answer(
      String exerciseId, Class<T> kind, BiFunction<T, Work, Work> next) {
    return write(
        sql -> {
          T task = openTask(sql, exerciseId, kind);
          String seat = member(sql).id();
          Work old = work(sql, seat).get(exerciseId);
          Work work = next.apply(task, old == null ? Work.NONE : old);
          sql.sql(
                  old == null
                      ? "insert into class_answer (document, done, answered_at, exercise_id, student_id) values (?, ?, ?, ?, ?)"
                      : "update class_answer set document = ?, done = ?, answered_at = ? where exercise_id = ? and student_id = ?")
              .params(Documents.write(work), work.done(), store.now(), exerciseId, seat)
              .update();
          return work;
        });
  }

  private <T> T write(Function<JdbcClient, T> change) {
    T result =
        store.write(
            sql -> {
              T changed = change.apply(sql);
              sql.sql("update classroom set activity = activity + 1 where id = ?")
                  .param(id)
                  .update();
              return changed;
            });
    classes.changes.note(id);
    return result;
  }

  private <T extends Task> T openTask(JdbcClient sql, String exerciseId, Class<T> kind) {
    Posted posted = room(sql).get(exerciseId);
    if (!posted.stage().takesAnswers() || !kind.isInstance(posted.exercise().task())) {
      throw new LibraryException("This exercise is not open, so that answer did not count.");
    }
    return kind.cast(posted.exercise().task());
  }

  private Desk desk(JdbcClient sql, Classroom room) {
    return seat(sql)
        .map(seat -> new Desk(room, seat.nickname(), seat.nickname() == null, work(sql, seat.id())))
        .orElseGet(() -> new Desk(room, null, false, Map.of()));
  }

  private Classroom room(JdbcClient sql) {
    return store.room(sql, id).orElseThrow(() -> new LibraryException("This class has ended."));
  }

  private Seat member(JdbcClient sql) {
    return seat(sql)
        .filter(seat -> seat.nickname() != null)
        .orElseThrow(() -> new LibraryException("You are not in this class. Join it first."));
  }

  private Optional<Seat> seat(JdbcClient sql) {
    return sql.sql("select id, nickname from class_student where class_id = ? and owner = ?")
        .params(id, owner.hash())
        .query((row, index) -> new Seat(row.getString(1), row.getString(2)))
        .optional();
  }

  private static Map<String, Work> work(JdbcClient sql, String seat) {
    Map<String, Work> work = new HashMap<>();
    sql.sql("select exercise_id, document from class_answer where student_id = ?")
        .param(seat)
        .query(
            row -> {
              work.put(row.getString(1), Documents.read(row.getString(2), Work.class));
            });
    return work;
  }
}
