package org.taxlab.classroom;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.classroom.Classroom.Listed;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.classroom.exercise.Reveal;
import org.taxlab.classroom.exercise.Submission;
import org.taxlab.library.Database;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Owner;

/**
 * The reading of classes that lecturers and students share. A class is parsed, and a reveal is
 * drawn, once for each version, however many tabs ask.
 */
final class ClassStore {
  private static final int CACHED_BYTES = 8 << 20;
  private static final Duration KEEP_UNUSED = Duration.ofMinutes(15);

  /** How often a class has changed: for its students, and by joins and answers. */
  record Marks(long version, long activity) {
    static final Marks GONE = new Marks(-1, -1);
  }

  private record Parsed(Classroom room, int bytes) {}

  private record RevealKey(String exerciseId, long version) {}

  private final Database database;
  private final Clock clock;
  private final Cache<String, Parsed> rooms =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_BYTES)
          .<String, Parsed>weigher((id, parsed) -> parsed.bytes())
          .expireAfterAccess(KEEP_UNUSED)
          .build();
  private final Cache<RevealKey, Reveal> reveals =
      Caffeine.newBuilder().maximumSize(100).expireAfterAccess(KEEP_UNUSED).build();

  ClassStore(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  <T> T read(Function<JdbcClient, T> query) {
    return database.read(query);
  }

  <T> T write(Function<JdbcClient, T> change) {
    return database.write(change);
  }

  OffsetDateTime now() {
    return clock.instant().atOffset(ZoneOffset.UTC);
  }

  Marks marks(JdbcClient sql, String id) {
    return sql.sql("select version, activity from classroom where id = ? and expires_at > ?")
        .params(id, now())
        .query((row, index) -> new Marks(row.getLong(1), row.getLong(2)))
        .optional()
        .orElse(Marks.GONE);
  }

  Optional<String> idOf(JdbcClient sql, String code) {
    return !JoinCode.isWellFormed(code)
        ? Optional.empty()
        : sql.sql("select id from classroom where code = ? and expires_at > ?")
            .params(code, now())
            .query(String.class)
            .optional();
  }

  /** In a transaction, call this before any change, which could yet be rolled back. */
  Optional<Classroom> room(JdbcClient sql, String id) {
    Parsed known = rooms.getIfPresent(id);
    if (known != null && known.room().version() == marks(sql, id).version()) {
      return Optional.of(known.room());
    }
    rooms.invalidate(id);
    // The version is read first, so a change in between leaves a copy that is read again.
    return sql.sql("select * from classroom where id = ? and expires_at > ?")
        .params(id, now())
        .query((row, index) -> parse(sql, row))
        .optional();
  }

  /** The classes in which the browser has a row of this table that meets the condition. */
  List<Listed> listed(String table, String condition, Owner owner) {
    String query =
        """
        select code, name, expires_at from classroom c join %s m on m.class_id = c.id
        where m.owner = ? and expires_at > ? and %s order by expires_at desc"""
            .formatted(table, condition);
    return read(
        sql ->
            sql.sql(query)
                .params(owner.hash(), now())
                .query((row, index) -> new Listed(row.getString(1), row.getString(2), time(row, 3)))
                .list());
  }

  List<Submission> answers(JdbcClient sql, String exerciseId) {
    return sql.sql(
            """
            select nickname, document, answered_at
            from class_answer join class_student s on s.id = student_id
            where exercise_id = ? order by answered_at, nickname""")
        .param(exerciseId)
        .query(
            (row, index) ->
                new Submission(
                    row.getString(1),
                    Documents.read(row.getString(2), Submission.Work.class),
                    time(row, 3)))
        .list();
  }

  Reveal reveal(Classroom room, String exerciseId) {
    Posted posted = room.get(exerciseId);
    if (posted.stage() != Stage.REVEALED) {
      throw new LibraryException("The answers to this exercise have not been revealed yet.");
    }
    return reveals.get(
        new RevealKey(exerciseId, room.version()),
        key -> posted.exercise().task().reveal(read(sql -> answers(sql, exerciseId))));
  }

  int students(JdbcClient sql, String id) {
    return sql.sql("select count(nickname) from class_student where class_id = ?")
        .param(id)
        .query(Integer.class)
        .single();
  }

  /** With their exercises, students and answers. */
  int deleteExpired() {
    return write(
        sql -> sql.sql("delete from classroom where expires_at <= ?").param(now()).update());
  }

  private Classroom parse(JdbcClient sql, ResultSet head) throws SQLException {
    String id = head.getString("id");
    int[] bytes = {1000};
    List<Posted> exercises =
        sql.sql("select id, stage, document from class_exercise where class_id = ? order by place")
            .param(id)
            .query(
                (row, index) -> {
                  String document = row.getString(3);
                  bytes[0] += document.length();
                  return new Posted(
                      row.getString(1),
                      index + 1,
                      Stage.valueOf(row.getString(2)),
                      Documents.read(document, Exercise.class));
                })
            .list();
    Classroom room =
        new Classroom(
            id,
            head.getLong("version"),
            head.getString("code"),
            head.getString("name"),
            head.getBoolean("locked"),
            head.getString("secret") != null,
            time(head, head.findColumn("expires_at")),
            head.getString("shown"),
            List.copyOf(exercises));
    rooms.put(id, new Parsed(room, bytes[0]));
    return room;
  }

  private static Instant time(ResultSet row, int column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }
}
