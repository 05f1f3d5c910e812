package org.taxlab.hosting;

import static org.taxlab.hosting.Crowd.percentiles;
import static org.taxlab.hosting.Crowd.print;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.taxlab.classroom.game.Game;

/**
 * A class that joins on a server which has just started, and plays one game together while the
 * projector counts. Each student thinks for two to eight seconds before a round.
 */
final class GameLesson {

  private static final Duration ARRIVALS = Duration.ofSeconds(30);
  private static final Duration TARGET = Duration.ofMillis(500);

  private final ServerProcess server;
  private final Crowd crowd = new Crowd();
  private final Queue<Duration> joins = new ConcurrentLinkedQueue<>();
  private final Queue<Duration> openings = new ConcurrentLinkedQueue<>();
  private final Queue<Duration> rounds = new ConcurrentLinkedQueue<>();
  private final Queue<Duration> reveals = new ConcurrentLinkedQueue<>();
  private final int students;
  private final CountDownLatch joined;
  private final CountDownLatch finished;
  private volatile long calledAt;

  GameLesson(ServerProcess server, int students) {
    this.server = server;
    this.students = students;
    joined = new CountDownLatch(students);
    finished = new CountDownLatch(students);
  }

  /** True if there was no error, and the projector counted every finished game. */
  boolean teach() throws InterruptedException {
    Visitor lecturer = new Visitor(server.address());
    try (Tab console = lecturer.open("teach")) {
      String code = startClass(console);
      try (Tab projector = lecturer.open("teach/" + code + "/projector")) {
        admit(code);
        call(projector, "projector-open");
        finished.await();
        call(projector, "projector-reveal");
        crowd.awaitAll();
        boolean counted = projector.shows(" of " + students + " who finished");
        report();
        print("  The projector %s.", counted ? "has every score" : "lacks some scores");
        return crowd.reportErrors(server) && counted;
      }
    }
  }

  /** Starts a class whose only exercise is a game, and returns its code. */
  static String startClass(Tab teach) {
    teach.click("class-create");
    teach.click("add-game");
    teach.click("exercise-save");
    teach.awaitPage(has("exercise-1-tally"));
    return teach.read(page -> page.textOf("class-join-code"));
  }

  static void join(Tab tab, String nickname) {
    tab.type("class-nickname", nickname);
    tab.click("class-nickname-send");
    expect(tab, "class-me", "You are " + nickname);
  }

  /** Returns once the server has confirmed the round, counted from 1. */
  static void play(Tab tab, int round, int audits) {
    tab.click("play-move-" + audits);
    if (round < Game.ROUNDS) {
      expect(tab, "play-round", (round + 1) + " of " + Game.ROUNDS);
    } else {
      expect(tab, "class-answer", "Your score is saved");
    }
  }

  private void admit(String code) throws InterruptedException {
    long opened = System.nanoTime();
    Random seeds = new Random(1);
    for (int i = 1; i <= students; i++) {
      String nickname = "Student " + i;
      Random random = new Random(seeds.nextLong());
      crowd.start(() -> attend(code, nickname, random));
      TimeUnit.NANOSECONDS.sleep(opened + ARRIVALS.toNanos() * i / students - System.nanoTime());
    }
    joined.await();
  }

  private void call(Tab projector, String button) {
    calledAt = System.nanoTime();
    projector.click(button);
  }

  private void attend(String code, String nickname, Random random) throws InterruptedException {
    // One who fails must not keep the lecturer waiting.
    List<CountDownLatch> owed = List.of(joined, finished);
    long arrived = System.nanoTime();
    try (Tab tab = new Visitor(server.address()).open("c/" + code)) {
      join(tab, nickname);
      joins.add(since(arrived));
      joined.countDown();
      owed = List.of(finished);

      tab.awaitPage(has("play-round"));
      openings.add(since(calledAt));
      playGame(tab, random);
      finished.countDown();
      owed = List.of();

      tab.awaitPage(has("reveal-headline"));
      reveals.add(since(calledAt));
    } finally {
      owed.forEach(CountDownLatch::countDown);
    }
  }

  private void playGame(Tab tab, Random random) throws InterruptedException {
    int left = Game.BUDGET;
    for (int round = 1; round <= Game.ROUNDS; round++) {
      Thread.sleep(random.nextInt(2000, 8000));
      int most = left;
      List<Integer> choices = Game.CHOICES.stream().filter(audits -> audits <= most).toList();
      int audits = choices.get(random.nextInt(choices.size()));
      left -= audits;
      long tapped = System.nanoTime();
      play(tab, round, audits);
      rounds.add(since(tapped));
    }
  }

  private void report() {
    print("  From the link to having joined: %s.", percentiles(joins));
    print("  From opening the game to its first round: %s.", percentiles(openings));
    print(
        "  Rounds: %s; %.1f%% within %d ms.",
        percentiles(rounds),
        100.0 * rounds.stream().filter(took -> took.compareTo(TARGET) <= 0).count() / rounds.size(),
        TARGET.toMillis());
    print("  From the reveal to the result on a phone: %s.", percentiles(reveals));
    server
        .peakResidentMebibytes()
        .ifPresent(peak -> print("  Resident memory: at most %d MiB.", peak));
  }

  private static void expect(Tab tab, String id, String start) {
    String text = tab.read(page -> page.textOf(id));
    if (!text.startsWith(start)) {
      throw new IllegalStateException("%s says “%s”, not “%s”".formatted(id, text, start));
    }
  }

  private static Predicate<PageModel> has(String id) {
    return page -> page.find("id", id).isPresent();
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }
}
