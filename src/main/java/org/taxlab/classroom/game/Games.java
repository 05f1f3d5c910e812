package org.taxlab.classroom.game;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.taxlab.library.Database;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Owner;

/**
 * The games played alone: for each owner and level, the latest game and the best score. A change
 * names the game that it follows, so a stale tab changes nothing. Any method may throw {@link
 * LibraryException}.
 */
@Component
public final class Games {

  /** Counted from the start of the latest game on a level. */
  public static final Duration KEPT_FOR = Duration.ofDays(180);

  /** On the whole server. Beyond it the oldest make way, so that nobody is ever refused a game. */
  private static final int MOST_KEPT = 50_000;

  private static final String THIS_GAME =
      " where owner = ? and level = ? and seed = ? and moves = ?";

  private final SecureRandom seeds = new SecureRandom();
  private final Database database;
  private final Clock clock;
  private final int mostKept;

  /**
   * What is kept of one level.
   *
   * @param bestScore null until a game has been finished
   */
  public record Kept(Game game, @Nullable Double bestScore) {}

  @Autowired
  Games(Database database) {
    this(database, Clock.systemUTC(), MOST_KEPT);
  }

  public Games(Database database, Clock clock, int mostKept) {
    this.database = database;
    this.clock = clock;
    this.mostKept = mostKept;
  }

  public Optional<Kept> find(Owner owner, Level level) {
    return database.read(sql -> find(sql, owner, level));
  }

  /** The owner's latest game on this level, finished or not, or else a new one. */
  public Game open(Owner owner, Level level) {
    return database.write(
        sql -> find(sql, owner, level).map(Kept::game).orElseGet(() -> insert(sql, owner, level)));
  }

  /** Replaces this game, if it is still the latest, with one on new random events. */
  public void renew(Owner owner, Game old) {
    database.write(
        sql ->
            sql.sql("update game set seed = ?, moves = '', started_at = ?" + THIS_GAME)
                .params(seeds.nextLong(), OffsetDateTime.now(clock))
                .params(keyOf(owner, old))
                .update());
  }

  /**
   * Stores a game's last round, and its score if that ends it and is the best so far.
   *
   * @return false, with nothing changed, unless the stored game is this one without that round
   */
  public boolean advance(Owner owner, Game next) {
    List<?> before = keyOf(owner, next.after(next.played() - 1));
    Optional<Double> score = next.isOver() ? Optional.of(next.score()) : Optional.empty();
    return database.write(
        sql -> {
          score.ifPresent(
              points ->
                  sql.sql(
                          "update game set best_score = greatest(coalesce(best_score, ?), ?)"
                              + THIS_GAME)
                      .params(points, points)
                      .params(before)
                      .update());
          return sql.sql("update game set moves = ?" + THIS_GAME)
                  .param(next.movesText())
                  .params(before)
                  .update()
              == 1;
        });
  }

  private Optional<Kept> find(JdbcClient sql, Owner owner, Level level) {
    return sql.sql(
            "select seed, moves, best_score from game where owner = ? and level = ? and started_at > ?")
        .params(owner.hash(), level.name(), expiry())
        .query(
            (row, index) ->
                new Kept(
                    Game.parse(level, row.getLong(1), row.getString(2)),
                    row.getObject(3, Double.class)))
        .optional();
  }

  private Game insert(JdbcClient sql, Owner owner, Level level) {
    sql.sql("delete from game where started_at <= ?").param(expiry()).update();
    if (sql.sql("select count(*) from game").query(Long.class).single() >= mostKept) {
      sql.sql("delete from game where started_at = (select min(started_at) from game)").update();
    }
    Game game = Game.start(level, seeds.nextLong());
    sql.sql("insert into game (owner, level, seed, moves, started_at) values (?, ?, ?, ?, ?)")
        .params(keyOf(owner, game))
        .param(OffsetDateTime.now(clock))
        .update();
    return game;
  }

  private OffsetDateTime expiry() {
    return OffsetDateTime.now(clock).minus(KEPT_FOR);
  }

  private static List<?> keyOf(Owner owner, Game game) {
    return List.of(owner.hash(), game.level().name(), game.seed(), game.movesText());
  }
}
