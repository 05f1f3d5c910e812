package org.taxlab.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.beans.BeanUtils;
import org.springframework.util.unit.DataSize;
import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.exercise.Challenge;
import org.taxlab.classroom.exercise.Contest;
import org.taxlab.classroom.exercise.Control;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Prediction;
import org.taxlab.classroom.exercise.Submission.Work;
import org.taxlab.classroom.exercise.Target;
import org.taxlab.classroom.game.Game;
import org.taxlab.classroom.game.Level;
import org.taxlab.io.TidyTable;
import org.taxlab.library.Database;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Owner;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** What classes must do on every supported database. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ClassesContract {
  private static final String HALL = "192.0.2.1";
  private static final String WRONG = "2222222";
  private static final ClassLimits LIMITS =
      new ClassLimits(Duration.ofDays(180), 2, 3, 200, 4, DataSize.ofKilobytes(100), 10, 300);
  private static final Scenario SHORT =
      PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withHorizon(10).withPaths(100));
  private static final Challenge CHALLENGE =
      new Challenge(
          SHORT,
          List.of(new Target("compliantShare", 0.7, null)),
          List.of(new Control("audit.intensity", "Audit intensity", 0, 10)));

  private final HikariDataSource source = new HikariDataSource();
  private final Owner teacher = Owner.withKey("teacher");
  private Instant now;
  private final Clock clock =
      new Clock() {
        @Override
        public Instant instant() {
          return now;
        }

        @Override
        public ZoneId getZone() {
          return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
          throw new UnsupportedOperationException();
        }
      };
  private List<Exercise> exercises;
  private Database database;
  private Classes classes;
  private String code;
  private Lecturer lecturer;

  abstract String url();

  @BeforeAll
  void connect() throws NoSuchMethodException {
    source.setJdbcUrl(url());
    database =
        BeanUtils.instantiateClass(Database.class.getDeclaredConstructor(DataSource.class), source);
    Budget budget = Budget.COMMAND_LINE;
    exercises =
        List.of(
            new Exercise(
                "Guess",
                "a\0b",
                "",
                Prediction.solve(SHORT, "compliantShare", budget, Workers.serial())),
            new Exercise("Reach", "", "", Goal.solve(CHALLENGE, budget, Workers.serial())),
            new Exercise("Play", "", "", new Contest(Level.PAPER, Long.MIN_VALUE)));
  }

  @AfterAll
  void disconnect() {
    source.close();
  }

  @BeforeEach
  void startClass() {
    database.write(sql -> sql.sql("delete from classroom").update());
    now = Instant.parse("2030-01-01T12:00:00Z");
    classes = new Classes(database, LIMITS, clock);
    code = classes.create(teacher, "Public finance", exercises);
    lecturer = classes.teach(teacher, "198.51.100.1", code).orElseThrow();
  }

  @Test
  void exercisesComeBackEqualAndCanBeReordered() {
    assertThat(room().exercises()).map(Posted::exercise).isEqualTo(exercises);
    lecturer.move(id(3), -1);
    lecturer.move(id(1), -1);
    lecturer.add(exercises.subList(0, 1));
    lecturer.remove(id(1));
    assertThat(room().exercises())
        .map(Posted::heading)
        .containsExactly("1. Play", "2. Reach", "3. Guess");
  }

  @Test
  void answersCountOnlyWhileOpenAndAreSeenOnlyOnceRevealed() {
    Student ada = join("Ada");
    refused("not open", () -> ada.guess(id(1), "40"));
    lecturer.setStage(id(1), Stage.OPEN);
    refused("Join it first", () -> enter("stranger").guess(id(1), "40"));
    ada.guess(id(1), "40");
    ada.guess(id(1), "90");
    assertThat(join("Bo").desk().orElseThrow().work()).isEmpty();
    refused("not been revealed", () -> ada.revealed(id(1)));
    refused("not been revealed", () -> lecturer.revealed(id(1)));
    lecturer.setStage(id(2), Stage.OPEN);
    refused("not open", () -> ada.guess(id(1), "50"));
    lecturer.setStage(id(1), Stage.REVEALED);
    assertThat(ada.revealed(id(1)).headline()).endsWith("The only guess was 90%.");
    refused("Join it first", () -> enter("stranger").revealed(id(1)));
    refused("has seen this answer", () -> lecturer.setStage(id(1), Stage.OPEN));
  }

  @Test
  void homeworkStaysOpenWhileOtherExercisesComeAndGo() {
    Student ada = join("Ada");
    lecturer.setStage(id(1), Stage.HOMEWORK);
    lecturer.setStage(id(2), Stage.OPEN);
    lecturer.setStage(id(2), Stage.REVEALED);
    now = now.plus(Duration.ofDays(7));
    assertThat(ada.guess(id(1), "40").value()).isEqualTo(0.4);
  }

  @Test
  void newWordsKeepAnswersButANewTaskOrAFreshStartDeletesThem() {
    Student ada = join("Ada");
    String first = id(1);
    lecturer.setStage(first, Stage.OPEN);
    ada.guess(first, "40");
    lecturer.correct(first, new Exercise("Better", "", "", exercises.get(0).task()));
    assertThat(rows("class_answer")).isOne();
    lecturer.correct(first, exercises.get(1));
    assertThat(rows("class_answer")).isZero();
    assertThat(room().exercises().get(0).stage()).isEqualTo(Stage.WAITING);
    refused("changed or withdrawn", () -> ada.guess(first, "40"));
    lecturer.restart(id(3));
    assertThat(room().exercises().get(2).exercise().task()).isNotEqualTo(exercises.get(2).task());
  }

  @Test
  void theServerJudgesAGoalFromTheUnlockedControlsAndKeepsASuccess() {
    Student ada = join("Ada");
    lecturer.setStage(id(2), Stage.OPEN);
    assertThat(attempt(ada, List.of(0)).done()).isFalse();
    assertThat(attempt(ada, List.of(20)).done()).isTrue();
    Work kept = attempt(ada, List.of(1));
    assertThat(List.of(kept.done(), kept.choices(), kept.tries()))
        .containsExactly(true, List.of(20), 3);
    for (List<Integer> forged :
        List.of(List.of(21), List.of(-1), List.of(3, 3), List.<Integer>of())) {
      assertThatThrownBy(() -> attempt(ada, forged)).isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void aGameOnlyEverGrowsByOneRound() {
    Student ada = join("Ada");
    lecturer.setStage(id(3), Stage.OPEN);
    ada.play(id(3), List.of(10));
    for (List<Integer> forged :
        List.of(List.<Integer>of(), List.of(20), List.of(10), List.of(20, 0), List.of(10, 0, 0))) {
      refused("did not count", () -> ada.play(id(3), forged));
    }
    IntStream.range(2, 10).forEach(n -> ada.play(id(3), Collections.nCopies(n, 10)));
    assertThat(ada.play(id(3), Collections.nCopies(10, 10)).value())
        .isEqualTo(Game.start(Level.PAPER, Long.MIN_VALUE).steady().score());
    refused("did not count", () -> ada.play(id(3), List.of(40)));
  }

  @Test
  void aNicknameCannotBeTakenOverOrImitated() {
    join("Alice Kay");
    for (String twin :
        List.of(
            "Alice Kay",
            "ALICE  KAY ",
            "AliceKay",
            "AIice Kay",
            "\u0410lic\u0435 Kay",
            "Ａｌｉｃｅ Kay",
            "Al\u200bice\u202e Kay\u3164",
            "Alicé Kay")) {
      refused("is taken", () -> enter("other").join(twin));
    }
    for (String bad : List.of("", " \u200b\u2800\0", "\u0301", "x".repeat(25))) {
      assertThatThrownBy(() -> enter("other").join(bad)).hasMessageStartingWith("The nickname is");
    }
    List<String> odd = List.of("'); drop table x; --", "<b>税 💶</b>", ":id ? %s", "=1+1", "مريم");
    assertThat(odd.stream().map(name -> join(name).desk().orElseThrow().nickname())).isEqualTo(odd);
  }

  @Test
  void removalDeletesAnswersAndALockKeepsOutOnlyNewcomers() {
    lecturer.setStage(id(1), Stage.OPEN);
    Student troll = join("Troll");
    troll.guess(id(1), "99");
    join("Ada");
    lecturer.setLocked(true);
    lecturer.removeStudent(lecturer.students().get(1).id());
    assertThat(troll.desk().orElseThrow().removed()).isTrue();
    assertThat(rows("class_answer")).isZero();
    refused("Join it first", () -> troll.guess(id(1), "99"));
    refused("locked", () -> troll.join("Again"));
    enter("Ada").guess(id(1), "40");
    lecturer.setLocked(false);
    troll.join("Reformed");
    assertThat(lecturer.overview().orElseThrow().students()).isEqualTo(2);
  }

  @Test
  void onlyTheSecretLinkMakesALecturerAndReplacingItSignsOthersOut() {
    Owner other = Owner.withKey("Ada");
    join("Ada");
    assertThat(classes.teach(other, HALL, code)).isEmpty();
    assertThat(classes.redeem(other, room().id())).isEmpty();
    refused("secret link first", lecturer::signOut);
    String secret = lecturer.newSecret();
    assertThat(
            database.<String>read(
                sql -> sql.sql("select * from classroom").query().singleRow().toString()))
        .doesNotContain(secret);
    assertThat(classes.redeem(other, secret)).contains(code);
    Lecturer thief = classes.teach(other, HALL, code).orElseThrow();
    lecturer.newSecret();
    assertThat(classes.redeem(other, secret)).isEmpty();
    for (ThrowingCallable deed :
        List.<ThrowingCallable>of(thief::delete, thief::tables, thief::students)) {
      refused("no longer runs it", deed);
    }
  }

  @Test
  void aLecturerCannotReachIntoAnotherClass() {
    lecturer.setStage(id(1), Stage.OPEN);
    join("Ada").guess(id(1), "40");
    Owner rival = Owner.withKey("rival");
    Lecturer theirs =
        classes.teach(rival, HALL, classes.create(rival, "B", List.of())).orElseThrow();
    theirs.removeStudent(lecturer.students().get(0).id());
    refused("withdrawn", () -> theirs.remove(id(1)));
    assertThat(rows("class_answer")).isOne();
    assertThat(lecturer.students()).hasSize(1);
  }

  @Test
  void aHallGetsInThoughManyMistypeAndOneHammers() {
    for (int i = 0; i < 400; i++) {
      refused(
          i < 10 ? "No class has" : "this browser",
          () -> classes.enter(Owner.withKey("x"), HALL, WRONG, ""));
    }
    refused("this browser", () -> enter("x"));
    for (int i = 0; i < 200; i++) {
      String name = "Student " + i;
      refused("No class has", () -> classes.enter(Owner.withKey(name), HALL, WRONG, ""));
      join(name);
    }
    refused("takes 200 students", () -> join("Late"));
  }

  @Test
  void aGuesserWhoShedsCookiesLearnsNothingButLocksOutNoClass() {
    classes.enter(Owner.withKey("member"), "203.0.113.9", code, "").join("Member");
    for (int i = 0; i <= 300; i++) {
      Owner fresh = Owner.withKey("guesser " + i);
      String address = "2001:db8::" + i;
      refused(
          i < 300 ? "No class has" : "your network",
          () -> classes.enter(fresh, address, WRONG, ""));
    }
    String hall = "2001:db8:0:0:1:2:3:4";
    String other = classes.create(teacher, "Elsewhere", List.of());
    refused("your network", () -> classes.enter(Owner.withKey("a"), hall, code, "wrong pass"));
    classes.enter(Owner.withKey("a"), hall, code, room().pass());
    classes.enter(Owner.withKey("b"), hall, code, "");
    refused("your network", () -> classes.enter(Owner.withKey("b"), hall, other, ""));
    now = now.plus(Duration.ofMinutes(11));
    classes.enter(Owner.withKey("b"), hall, other, "");
  }

  @Test
  void quotasRefuseAndChangeNothing() {
    refused("at most 4 exercises", () -> lecturer.add(exercises));
    assertThat(room().exercises()).hasSize(3);
    classes.create(teacher, "Second", List.of());
    refused("at most 2 classes", () -> classes.create(teacher, "Third", List.of()));
    classes.create(Owner.withKey("b"), "Third", List.of());
    refused("no room", () -> classes.create(Owner.withKey("c"), "Fourth", List.of()));
  }

  @Test
  void anExpiredClassIsShutAndThenDeletedWhole() {
    lecturer.setStage(id(1), Stage.OPEN);
    Student ada = join("Ada");
    ada.guess(id(1), "40");
    assertThat(room().lastDay()).isEqualTo("30 June 2030");
    now = now.plus(Duration.ofDays(179));
    assertThat(classes.store.deleteExpired()).isZero();
    now = now.plus(Duration.ofDays(1));
    assertThat(ada.desk()).isEmpty();
    assertThat(classes.taughtBy(teacher)).isEmpty();
    classes.store.deleteExpired();
    assertThat(
            List.of(
                "classroom", "class_lecturer", "class_exercise", "class_student", "class_answer"))
        .allMatch(table -> rows(table) == 0);
  }

  @Test
  void answersReachOnlyLecturersInOneUpdateAndOtherServersCatchUp() {
    Classes second = new Classes(database, LIMITS, clock);
    lecturer.setStage(id(1), Stage.OPEN);
    AtomicInteger projector = new AtomicInteger();
    AtomicInteger phone = new AtomicInteger();
    AtomicInteger remote = new AtomicInteger();
    List<Runnable> stops =
        List.of(
            lecturer.watch(projector::incrementAndGet),
            join("Ada").watch(phone::incrementAndGet),
            second.enter(Owner.withKey("Ada"), HALL, code, "").watch(remote::incrementAndGet));
    Runnable beat =
        () -> {
          classes.changes.beat();
          second.changes.suspectAll();
          second.changes.beat();
        };
    beat.run();
    String first = id(1);
    IntStream.range(0, 20).parallel().forEach(i -> join("S" + i).guess(first, "40"));
    beat.run();
    assertThat(List.of(projector.get(), phone.get(), remote.get())).containsExactly(2, 1, 1);
    assertThat(lecturer.overview().orElseThrow().tally(room().get(first)).answered()).isEqualTo(20);
    lecturer.setStage(first, Stage.CLOSED);
    beat.run();
    assertThat(List.of(projector.get(), phone.get(), remote.get())).containsExactly(3, 2, 2);
    refused("not open", () -> second.enter(Owner.withKey("Ada"), HALL, code, "").guess(first, "9"));
    stops.forEach(Runnable::run);
    assertThat(classes.changes.watching() + second.changes.watching()).isZero();
  }

  @Test
  void theSpreadsheetHasARowForEachStudentAndEachAnswer() {
    IntStream.rangeClosed(1, 3).forEach(n -> lecturer.setStage(id(n), Stage.HOMEWORK));
    Student ada = join("=Ada");
    join("Silent");
    ada.guess(id(1), "12,5");
    attempt(ada, List.of(20));
    ada.play(id(3), List.of(40));
    List<TidyTable> tables = lecturer.tables();
    assertThat(new String(tables.get(0).toCsv(), UTF_8).lines())
        .containsExactlyInAnyOrder(
            "Nickname,1. Guess (%),2. Reach,3. Play (%)", "'=Ada,12.5,Met,Unfinished", "Silent,,,");
    List<Object> details = new ArrayList<>();
    tables.get(1).forEachRow(row -> details.add(row.get(5)));
    assertThat(details.toString()).contains("Audit intensity = 10.", "Audits by round: 40");
  }

  private Work attempt(Student student, List<Integer> positions) {
    return student.handIn(
        student
            .judge(id(2), positions, (key, run) -> run)
            .compute(Workers.serial(), ProgressListener.none()));
  }

  private Student enter(String browser) {
    return classes.enter(Owner.withKey(browser), HALL, code, "");
  }

  private Student join(String nickname) {
    Student student = enter(nickname);
    student.join(nickname);
    return student;
  }

  private Classroom room() {
    return lecturer.overview().orElseThrow().room();
  }

  private String id(int number) {
    return room().exercises().get(number - 1).id();
  }

  private int rows(String table) {
    return database.read(
        sql -> sql.sql("select count(*) from " + table).query(Integer.class).single());
  }

  private static void refused(String reason, ThrowingCallable deed) {
    assertThatThrownBy(deed).isInstanceOf(LibraryException.class).hasMessageContaining(reason);
  }
}
