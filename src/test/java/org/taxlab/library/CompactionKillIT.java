package org.taxlab.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.unit.DataSize;

/** Kills a process that saves and compacts without a pause, so that most kills hit a compaction. */
class CompactionKillIT {

  private static final int KILLS = Integer.getInteger("kills", 2);
  private static final String CONFIRMED = "confirmed ";
  private static final DataSize ROOMY = DataSize.ofMegabytes(500);

  @Test
  void everyConfirmedSaveSurvives(@TempDir Path folder) throws IOException {
    Set<String> confirmed = new HashSet<>();
    Random random = new Random(1);
    for (int kill = 0; kill < KILLS; kill++) {
      Process saver =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Saver.class.getName(),
                  folder.toString())
              .redirectErrorStream(true)
              .start();
      int target = confirmed.size() + 100 + random.nextInt(200);
      try (BufferedReader output = saver.inputReader(UTF_8)) {
        output
            .lines()
            .filter(line -> line.startsWith(CONFIRMED))
            .forEach(
                line -> {
                  confirmed.add(line.substring(CONFIRMED.length()));
                  if (confirmed.size() == target) {
                    // Unlike the process itself, its handle leaves the output open to the last
                    // line.
                    saver.toHandle().destroyForcibly();
                  }
                });
      } finally {
        saver.destroyForcibly().onExit().join();
      }
      assertThat(confirmed)
          .as("saves before the process ended")
          .hasSizeGreaterThanOrEqualTo(target);
    }
    try (HikariDataSource source = open(folder)) {
      List<String> stored =
          new Database(source)
              .read(
                  sql ->
                      sql.sql("select * from library_entry")
                          .query((row, index) -> Library.documentIn(row).name())
                          .list());
      assertThat(new HashSet<>(stored).containsAll(confirmed)).as("all are there").isTrue();
    }
    System.out.printf("%d confirmed saves survived %d kills%n", confirmed.size(), KILLS);
  }

  private static HikariDataSource open(Path folder) {
    HikariDataSource source = new HikariDataSource();
    source.setJdbcUrl(StorageConfiguration.embeddedUrl(folder));
    return source;
  }

  static final class Saver {
    public static void main(String[] arguments) {
      HikariDataSource source = open(Path.of(arguments[0]));
      Database database = new Database(source);
      database.isAnswering();
      EmbeddedFile file = new EmbeddedFile(database, source);
      Thread compactor =
          new Thread(
              () -> {
                while (true) {
                  file.compact();
                }
              });
      compactor.setDaemon(true);
      compactor.setUncaughtExceptionHandler((thread, failure) -> System.exit(1));
      compactor.start();
      LibraryLimits limits = new LibraryLimits(500, ROOMY, 1_000_000, ROOMY);
      for (int i = 0; i < 10_000; i++) {
        String name = Tokens.next();
        new Library(database, limits, Owner.withKey(name))
            .save(Document.of(PaperScenarios.combined().withName(name)));
        System.out.println(CONFIRMED + name);
      }
    }
  }
}
