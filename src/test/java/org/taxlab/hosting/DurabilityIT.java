package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import org.taxlab.classroom.game.Game;

/** What the embedded database keeps when the server ends, well or badly. */
class DurabilityIT {

  private static final int KILLS = Integer.getInteger("kills", 2);
  private static final int SAVERS = 3;
  private static final AtomicInteger NICKNAMES = new AtomicInteger();

  @TempDir Path folder;

  @Test
  void everyConfirmedSaveAndAnswerSurvivesKill9() throws InterruptedException {
    Map<Visitor, List<String>> confirmed = new ConcurrentHashMap<>();
    Random random = new Random(1);
    try (ServerProcess server = new ServerProcess(folder, ServerProcess.QUICK_START)) {
      String code = openGame(server);
      Map<Visitor, Integer> rounds = new ConcurrentHashMap<>();
      for (int kill = 0; kill < KILLS; kill++) {
        int players = rounds.size();
        long target = count(confirmed) + 10 + random.nextInt(30);
        List<Thread> savers =
            Stream.concat(
                    Stream.<Runnable>generate(() -> () -> saveUntilKilled(server, confirmed))
                        .limit(SAVERS),
                    Stream.of(() -> playUntilKilled(server, code, rounds)))
                .map(Thread::new)
                .toList();
        savers.forEach(Thread::start);
        await()
            .atMost(Visitor.PATIENCE)
            .until(() -> count(confirmed) >= target && rounds.size() > players + 1);
        assertThat(savers).as("still saving when the server is killed").allMatch(Thread::isAlive);
        server.kill();
        for (Thread saver : savers) {
          saver.join();
        }
        server.start();
      }
      confirmed.forEach(
          (visitor, names) ->
              assertThat(visitor.returningTo(server.address()).savedNames()).containsAll(names));
      rounds.forEach(
          (student, played) ->
              assertThat(roundsKept(student.returningTo(server.address()), code))
                  .isBetween(played, played + 1));
    }
    System.out.printf("%d confirmed saves survived %d kills%n", count(confirmed), KILLS);
  }

  @Test
  void copyOfTheDataFolderAfterAGracefulStopIsABackup() throws IOException {
    Visitor visitor;
    String link;
    try (ServerProcess server = new ServerProcess(folder, ServerProcess.QUICK_START)) {
      visitor = new Visitor(server.address());
      try (Tab tab = visitor.open("")) {
        assertThat(tab.save("Backed up")).isTrue();
        tab.unfoldAll();
        tab.type("run-paths", "1000000");
        link = tab.share();
        server.stopGracefully();
      }
      assertThat(server.log()).contains("Graceful shutdown complete").doesNotContain(" ERROR ");
    }
    FileSystemUtils.copyRecursively(folder.resolve("data"), folder.resolve("backup"));

    try (ServerProcess restored =
            new ServerProcess(folder, ServerProcess.QUICK_START, "--taxlab.data-dir=backup");
        Tab shared = new Visitor(restored.address()).open(link)) {
      assertThat(visitor.returningTo(restored.address()).savedNames()).containsExactly("Backed up");
      shared.awaitPage(page -> page.shows("Backed up"));
    }
  }

  private static void saveUntilKilled(ServerProcess server, Map<Visitor, List<String>> confirmed) {
    Visitor visitor = new Visitor(server.address());
    List<String> names = new CopyOnWriteArrayList<>();
    try (Tab tab = visitor.open("")) {
      confirmed.put(visitor, names);
      tab.unfoldAll();
      tab.type("run-paths", "1");
      while (tab.save("Save " + names.size())) {
        names.add("Save " + names.size());
      }
    } catch (IllegalStateException serverIsGone) {
      // That is the test.
    }
  }

  private static String openGame(ServerProcess server) {
    try (Tab console = new Visitor(server.address()).open("teach")) {
      String code = GameLesson.startClass(console);
      console.click("exercise-1-homework");
      return code;
    }
  }

  /** One student after another joins, and plays all but the last round. */
  private static void playUntilKilled(
      ServerProcess server, String code, Map<Visitor, Integer> confirmed) {
    try {
      while (true) {
        Visitor student = new Visitor(server.address());
        try (Tab tab = student.open("c/" + code)) {
          GameLesson.join(tab, "Student " + NICKNAMES.incrementAndGet());
          for (int round = 1; round < Game.ROUNDS; round++) {
            GameLesson.play(tab, round, Game.STEADY);
            confirmed.put(student, round);
          }
        }
      }
    } catch (IllegalStateException | CompletionException serverIsGone) {
      // That is the test.
    }
  }

  private static int roundsKept(Visitor student, String code) {
    try (Tab tab = student.open("c/" + code)) {
      return Integer.parseInt(tab.read(page -> page.textOf("play-round")).split(" ", -1)[0]) - 1;
    }
  }

  private static long count(Map<Visitor, List<String>> confirmed) {
    return confirmed.values().stream().mapToLong(List::size).sum();
  }
}
