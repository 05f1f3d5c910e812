package org.taxlab.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.unit.DataSize;

class UpkeepTest {

  private static final DataSize ROOMY = DataSize.ofMegabytes(8);
  private static final LibraryLimits LIMITS = new LibraryLimits(1000, ROOMY, 1000, ROOMY);
  private static final Owner ME = Owner.withKey("my key");

  @TempDir Path folder;
  private final HikariDataSource source = new HikariDataSource();
  private final Database database = new Database(source);
  private final EmbeddedFile file = new EmbeddedFile(database, source);
  private final Library library = new Library(database, LIMITS, ME);

  @BeforeEach
  void connect() {
    source.setJdbcUrl(StorageConfiguration.embeddedUrl(folder));
  }

  @AfterEach
  void disconnect() {
    source.close();
  }

  @Test
  void theFileShrinksWhileItIsOpenAndLosesNothing() throws IOException {
    List<Entry> saved = save(400);
    Path onDisk = folder.resolve("library.mv.db");
    long before = Files.size(onDisk);
    try (Upkeep upkeep = new Upkeep(database, file, settings(Map.of()))) {
      assertThat(upkeep.bytes()).isEqualTo((double) before);
      upkeep.start();
      await().atMost(Duration.ofMinutes(1)).until(() -> Files.size(onDisk) < before / 2);
    }
    assertThat(library.entries()).containsExactlyInAnyOrderElementsOf(saved);
  }

  @Test
  void aBackupMadeDuringSavesRestoresAllThatWasConfirmedBeforeIt() throws IOException {
    List<Entry> confirmed = save(20);
    CompletableFuture<?> meanwhile = CompletableFuture.runAsync(() -> save(200));
    Path zip =
        new Backups(file, folder.resolve("it's here"), Duration.ofDays(1), 1)
            .makeIfDue(Instant.now())
            .orElseThrow();
    meanwhile.join();

    Path data = Files.createDirectory(folder.resolve("restored"));
    try (ZipFile backup = new ZipFile(zip.toFile());
        HikariDataSource again = new HikariDataSource()) {
      Files.copy(
          backup.getInputStream(backup.getEntry("library.mv.db")), data.resolve("library.mv.db"));
      again.setJdbcUrl(StorageConfiguration.embeddedUrl(data));
      Library restored = new Library(new Database(again), LIMITS, ME);
      assertThat(restored.entries()).containsAll(confirmed);
      assertThat(restored.open(confirmed.get(0))).isEqualTo(library.open(confirmed.get(0)));
    }
  }

  @Test
  void backupsComeWhenDueAndOnlyTheNewestStay() throws IOException {
    Path dir = Files.createDirectory(folder.resolve("backups"));
    Files.createFile(dir.resolve("library-by-hand.zip"));
    Backups backups = new Backups(file, dir, Duration.ofHours(24), 2);
    for (int hours : List.of(0, 23, 24, 30, 48)) {
      backups.makeIfDue(Instant.parse("2030-01-01T00:00:00Z").plus(Duration.ofHours(hours)));
    }
    assertThat(dir.toFile().list())
        .containsExactlyInAnyOrder(
            "library-20300102T000000Z.zip", "library-20300103T000000Z.zip", "library-by-hand.zip");
  }

  @Test
  void nothingIsPrunedWhileTheBackupFails() throws IOException {
    save(1);
    Path blocked = Files.createFile(folder.resolve("backups"));
    Instant later = Instant.now().plus(Duration.ofDays(3));
    var settings = settings(Map.of("backup-dir", blocked.toString(), "prune-items-after", "2"));
    try (Upkeep upkeep = new Upkeep(database, file, settings)) {
      upkeep.doChores(later);
      assertThat(library.entries()).hasSize(1);
      Files.delete(blocked);
      upkeep.doChores(later);
      assertThat(library.entries()).isEmpty();
    }
  }

  @Test
  void aBareAgeCountsDaysAndABadSettingNamesItself() {
    assertThat(settings(Map.of("prune-items-after", "365")).itemExpiry()).contains("365 days");
    assertThat(settings(Map.of()).itemExpiry()).isEmpty();
    assertThatThrownBy(() -> settings(Map.of("prune-links-after", "6m")))
        .hasRootCauseMessage(
            "taxlab.storage.prune-links-after is 6 minutes, but must be at least 1d");
    assertThatThrownBy(() -> new Upkeep(database, null, settings(Map.of("backup-dir", "b"))))
        .hasMessageContaining("pg_dump");
  }

  @Test
  void linksOfTheFirstReleaseAreListedCountedAndWithdrawn() {
    Flyway.configure().dataSource(source).target("1").load().migrate();
    Document old = Document.of(PaperScenarios.combined());
    String id = Tokens.next();
    JdbcClient.create(source)
        .sql("insert into share_link values (?, ?, 'SCENARIO', ?, 1, '1.0', now())")
        .params(id, ME.hash(), old.json())
        .update();
    ShareLinks links = new ShareLinks(database, new LibraryLimits(9, ROOMY, 1, ROOMY));

    assertThat(links.of(ME, 9)).extracting(ShareLinks.Link::document).containsExactly(old);
    assertThatThrownBy(() -> links.share(ME, old.withName("Second")))
        .hasMessageContaining("no room");
    links.withdraw(ME, id);
    assertThat(links.isWithdrawn(id)).isTrue();
  }

  private List<Entry> save(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> library.save(Document.of(PaperScenarios.combined().withName("Save " + i))))
        .toList();
  }

  private static StorageSettings settings(Map<String, String> given) {
    var source = new MapConfigurationPropertySource();
    given.forEach((name, value) -> source.put("taxlab.storage." + name, value));
    return new Binder(source).bindOrCreate("taxlab.storage", StorageSettings.class);
  }
}
