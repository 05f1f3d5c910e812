package org.taxlab.library;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.unit.DataSize;

/** The size of the embedded file and the time of a save, without and with compaction. */
class StorageBenchmark {

  private static final int SAVES = Integer.getInteger("saves", 5000);
  private static final DataSize ROOMY = DataSize.ofMegabytes(500);
  private static final LibraryLimits LIMITS = new LibraryLimits(500, ROOMY, 1_000_000, ROOMY);

  @Test
  void measure(@TempDir Path folder) throws IOException, InterruptedException {
    save(folder.resolve("warm-up"), false, 1000);
    save(folder.resolve("left alone"), false, SAVES);
    save(folder.resolve("compacted"), true, SAVES);
  }

  private static void save(Path folder, boolean compacting, int saves)
      throws IOException, InterruptedException {
    try (HikariDataSource source = new HikariDataSource()) {
      source.setJdbcUrl(StorageConfiguration.embeddedUrl(folder));
      Database database = new Database(source);
      database.isAnswering();
      var settings = new StorageSettings(null, Duration.ofDays(1), 1, null, null, false);
      try (Upkeep upkeep = new Upkeep(database, new EmbeddedFile(database, source), settings)) {
        if (compacting) {
          upkeep.start();
        }
        Path file = folder.resolve("library.mv.db");
        double[] millis = new double[saves];
        long peak = 0;
        long documents = 0;
        for (int i = 0; i < saves; i++) {
          Document document = Document.of(PaperScenarios.combined().withName("Save " + i));
          Library library = new Library(database, LIMITS, Owner.withKey("key " + i % (saves / 25)));
          long start = System.nanoTime();
          library.save(document);
          millis[i] = (System.nanoTime() - start) / 1e6;
          peak = Math.max(peak, Files.size(file));
          documents += document.json().length();
        }
        Thread.sleep(5000);
        Arrays.sort(millis);
        System.out.printf(
            "%s: %d saves, %.1f MB of documents; file at most %.1f MB, 5 s later %.1f MB; a save takes %.2f ms (median), %.1f ms (99%%), %.0f ms (worst)%n",
            folder.getFileName(),
            saves,
            documents / 1e6,
            peak / 1e6,
            Files.size(file) / 1e6,
            millis[saves / 2],
            millis[saves * 99 / 100],
            millis[saves - 1]);
      }
    }
  }
}
