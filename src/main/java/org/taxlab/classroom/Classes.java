package org.taxlab.classroom;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.classroom.Classroom.Listed;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.library.Database;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Owner;
import org.taxlab.library.Tokens;

/**
 * The ways into a class, each of which gives a {@link Lecturer} or a {@link Student} that acts for
 * one browser. Any method here or there may refuse with a {@link LibraryException}.
 */
public final class Classes {
  final ClassStore store;
  final ClassLimits limits;
  final Changes changes;
  private final Door door;

  Classes(Database database, ClassLimits limits, Clock clock) {
    this.limits = limits;
    store = new ClassStore(database, clock);
    changes = new Changes(store);
    door = new Door(limits, clock);
  }

  public ClassLimits limits() {
    return limits;
  }

  /** Makes a class, and returns its code. */
  public String create(Owner owner, String typedName, List<Exercise> exercises) {
    String name = Names.className(typedName);
    String id = Tokens.next();
    store.deleteExpired();
    return store.write(
        sql -> {
          checkRoom(sql, owner);
          String code = JoinCode.next();
          while (store.idOf(sql, code).isPresent()) {
            code = JoinCode.next();
          }
          sql.sql(
                  """
                  insert into classroom (id, code, name, creator, locked, version, activity, expires_at)
                  values (?, ?, ?, ?, false, 0, 0, ?)""")
              .params(id, code, name, owner.hash(), store.now().plus(limits.keep()))
              .update();
          addLecturer(sql, id, owner);
          new Syllabus(sql, id, limits).add(exercises);
          return code;
        });
  }

  public List<Listed> taughtBy(Owner owner) {
    return store.listed("class_lecturer", "true", owner);
  }

  public List<Listed> joinedBy(Owner owner) {
    return store.listed("class_student", "nickname is not null", owner);
  }

  /** Empty alike for a class that does not exist and one that is someone else's. */
  public Optional<Lecturer> teach(Owner owner, String address, String code) {
    Optional<String> id =
        store.read(sql -> store.idOf(sql, code).filter(found -> teaches(sql, found, owner)));
    id.ifPresent(found -> door.welcome(address, found));
    return id.map(found -> new Lecturer(this, found, owner));
  }

  /** Lets the browser run the class of this secret link, and returns its code. */
  public Optional<String> redeem(Owner owner, String secret) {
    if (!Tokens.isWellFormed(secret)) {
      return Optional.empty();
    }
    return store.write(
        sql -> {
          Optional<String> code =
              sql.sql("select code from classroom where secret = ? and expires_at > ?")
                  .params(Owner.withKey(secret).hash(), store.now())
                  .query(String.class)
                  .optional();
          code.flatMap(found -> store.idOf(sql, found))
              .filter(id -> !teaches(sql, id, owner))
              .ifPresent(id -> addLecturer(sql, id, owner));
          return code;
        });
  }

  /**
   * Finds a class for a student, who may yet have to join it. Members, and those who bring its
   * {@link Classroom#pass}, are never held up by wrong codes.
   */
  public Student enter(Owner owner, String address, String typedCode, String pass) {
    String code = JoinCode.tidy(typedCode);
    if (!JoinCode.isWellFormed(code)) {
      throw new LibraryException(
          "A class code has %d letters and digits, and no vowel, L, Y, 0 or 1. Check it against your lecturer’s screen."
              .formatted(JoinCode.LENGTH));
    }
    Optional<Classroom> room =
        store.read(sql -> store.idOf(sql, code).flatMap(id -> store.room(sql, id)));
    if (room.isEmpty()) {
      door.wrong(owner, address);
      throw new LibraryException(
          "No class has the code %s. It may be mistyped, or the class may have ended."
              .formatted(code));
    }
    String id = room.get().id();
    Student student = new Student(this, id, owner);
    if (!pass.equals(room.get().pass()) && !student.isKnown()) {
      door.right(owner, address, id);
    }
    door.welcome(address, id);
    return student;
  }

  static boolean teaches(JdbcClient sql, String id, Owner owner) {
    return sql.sql("select count(*) from class_lecturer where owner = ? and class_id = ?")
            .params(owner.hash(), id)
            .query(Integer.class)
            .single()
        > 0;
  }

  private static void addLecturer(JdbcClient sql, String id, Owner owner) {
    sql.sql("insert into class_lecturer (class_id, owner) values (?, ?)")
        .params(id, owner.hash())
        .update();
  }

  private void checkRoom(JdbcClient sql, Owner owner) {
    String all = "select count(*) from classroom";
    if (sql.sql(all + " where creator = ?").param(owner.hash()).query(Integer.class).single()
        >= limits.perLecturer()) {
      throw new LibraryException(
          "This server keeps at most %d classes for one lecturer. Delete one that has ended."
              .formatted(limits.perLecturer()));
    }
    if (sql.sql(all).query(Integer.class).single() >= limits.total()) {
      throw new LibraryException(
          "This server has no room for more classes. Tell whoever runs the server.");
    }
  }
}
