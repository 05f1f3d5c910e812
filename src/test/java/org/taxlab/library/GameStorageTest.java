package org.taxlab.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taxlab.classroom.game.Game;
import org.taxlab.classroom.game.Games;
import org.taxlab.classroom.game.Level;

/** Runs on H2, or under {@code .ci/with-postgres} on PostgreSQL, whose games it deletes. */
class GameStorageTest {

  @TempDir static Path dataDir;

  private final Owner me = Owner.withKey("mine");
  private final Owner other = Owner.withKey("theirs");
  private HikariDataSource source;
  private Database database;
  private Games games;

  @BeforeEach
  void empty() {
    connect();
    database.write(sql -> sql.sql("delete from game").update());
  }

  @AfterEach
  void disconnect() {
    source.close();
  }

  @Test
  void aGameResumesAfterARestartForItsOwnerAlone() {
    Game game = games.open(me, Level.NORM).play(40);
    assertThat(games.advance(other, game)).isFalse();
    assertThat(games.advance(me, game)).isTrue();

    disconnect();
    connect();

    assertThat(games.open(me, Level.NORM)).isEqualTo(game);
    assertThat(games.find(me, Level.PAPER)).isEmpty();
    assertThat(games.open(other, Level.NORM).seed()).isNotEqualTo(game.seed());
  }

  @Test
  void aStaleTabCannotRepeatRewindOrReplaceTheGame() {
    Game start = games.open(me, Level.PAPER);
    games.advance(me, start.play(10));

    assertThat(games.advance(me, start.play(10))).isFalse();
    assertThat(games.advance(me, start.play(40))).isFalse();
    assertThat(games.advance(me, start.play(40).play(0))).isFalse();
    games.renew(me, start);
    assertThat(games.open(me, Level.PAPER)).isEqualTo(start.play(10));

    games.renew(me, start.play(10));
    assertThat(games.advance(me, start.play(5))).isFalse();
    assertThat(games.open(me, Level.PAPER).seed()).isNotEqualTo(start.seed());
  }

  @Test
  void theBestScoreOutlastsWorseGamesAndIgnoresRefusedOnes() {
    Game idle = finish(0);
    assertThat(games.advance(me, idle.steady())).isFalse();
    assertThat(bestScore()).isEqualTo(idle.score());

    games.renew(me, idle);
    Game steady = finish(10);
    games.renew(me, steady);
    finish(0);

    assertThat(bestScore()).isEqualTo(steady.score());
  }

  @Test
  void gamesExpireAndAreDeleted() {
    Game old = games.open(me, Level.PAPER);
    games.open(other, Level.PAPER);

    assertThat(after(Games.KEPT_FOR.minusSeconds(1)).find(me, Level.PAPER)).isPresent();
    assertThat(after(Games.KEPT_FOR).find(me, Level.PAPER)).isEmpty();
    assertThat(after(Games.KEPT_FOR).open(me, Level.PAPER)).isNotEqualTo(old);
    assertThat(games.find(other, Level.PAPER)).isEmpty();
  }

  @Test
  void aFullServerDropsTheOldestGame() {
    games.open(other, Level.PAPER);
    after(Duration.ofDays(1)).open(other, Level.NORM);
    after(Duration.ofDays(2)).open(other, Level.TREASURY);

    after(Duration.ofDays(3)).open(me, Level.PAPER);

    assertThat(games.find(other, Level.PAPER)).isEmpty();
    assertThat(games.find(other, Level.NORM)).isPresent();
    assertThat(games.find(me, Level.PAPER)).isPresent();
  }

  private void connect() {
    source = new HikariDataSource();
    source.setJdbcUrl(
        Objects.requireNonNullElse(
            System.getenv("TAXLAB_TEST_POSTGRES_URL"), StorageConfiguration.embeddedUrl(dataDir)));
    database = new Database(source);
    games = after(Duration.ZERO);
  }

  private Games after(Duration time) {
    return new Games(database, Clock.fixed(Instant.EPOCH.plus(time), ZoneOffset.UTC), 3);
  }

  private Game finish(int audits) {
    Game game = games.open(me, Level.PAPER);
    while (!game.isOver()) {
      game = game.play(audits);
      assertThat(games.advance(me, game)).isTrue();
    }
    return game;
  }

  private Double bestScore() {
    return games.find(me, Level.PAPER).orElseThrow().bestScore();
  }
}
