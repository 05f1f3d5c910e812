package org.taxlab.library;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Looks after the database in the background: compacts its file, backs it up and prunes it. */
final class Upkeep implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);

  private static final Duration COMPACT_EVERY = Duration.ofMillis(250);
  private static final Duration CHORES_EVERY = Duration.ofMinutes(1);
  private static final Duration PRUNE_EVERY = Duration.ofDays(1);

  private final Database database;
  private final @Nullable EmbeddedFile file;
  private final @Nullable Backups backups;
  private final StorageSettings settings;
  private final ScheduledExecutorService thread;
  private Instant nextPruning = Instant.MIN;
  private Instant nextCompaction = Instant.MIN;

  /** {@code file} is null for a database server. */
  Upkeep(Database database, @Nullable EmbeddedFile file, StorageSettings settings) {
    this.database = database;
    this.file = file;
    this.settings = settings;
    String folder = settings.backupDir();
    if (folder != null && file == null) {
      throw new IllegalArgumentException(
          "taxlab.storage.backup-dir is %s, but must be left out with a database server: use pg_dump"
              .formatted(folder));
    }
    backups =
        folder == null || file == null
            ? null
            : new Backups(file, Path.of(folder), settings.backupEvery(), settings.backupsKept());
    CustomizableThreadFactory daemons = new CustomizableThreadFactory("taxlab-storage-");
    daemons.setDaemon(true);
    thread = Executors.newSingleThreadScheduledExecutor(daemons);
  }

  void start() {
    repeat(CHORES_EVERY, () -> doChores(Instant.now()));
    repeat(COMPACT_EVERY, this::compact);
  }

  /** NaN while the database is down. */
  double bytes() {
    try {
      return file != null
          ? file.bytes()
          : database.read(
              sql ->
                  sql.sql("select pg_database_size(current_database())")
                      .query(Long.class)
                      .single());
    } catch (LibraryException down) {
      return Double.NaN;
    }
  }

  /** A backup that is due comes first, and nothing is pruned while it fails. */
  void doChores(Instant now) {
    try {
      Optional<Path> made = backups == null ? Optional.empty() : backups.makeIfDue(now);
      if (made.isPresent()) {
        LOG.info("Backed up to {} ({} kB)", made.get(), Files.size(made.get()) / 1024);
      }
      if (!now.isBefore(nextPruning)) {
        prune(Pruning.ITEMS, now, settings.pruneItemsAfter());
        prune(Pruning.LINKS, now, settings.pruneLinksAfter());
        nextPruning = now.plus(PRUNE_EVERY);
      }
    } catch (IOException | RuntimeException e) {
      LOG.error("Backing up or pruning failed, and is tried again in a minute: {}", e.toString());
    }
  }

  private void prune(Pruning table, Instant now, @Nullable Duration age) {
    if (age != null) {
      LOG.info("{}", table.run(database, now, age, settings.pruneDryRun()));
    }
  }

  private void compact() {
    if (file == null || Instant.now().isBefore(nextCompaction)) {
      return;
    }
    try {
      if (file.isWorthCompacting()) {
        file.compact();
      }
    } catch (RuntimeException e) {
      LOG.warn("Compacting failed, and is tried again in a minute: {}", e.toString());
      nextCompaction = Instant.now().plus(CHORES_EVERY);
    }
  }

  private void repeat(Duration pause, Runnable chore) {
    var unused = thread.scheduleWithFixedDelay(chore, 0, pause.toMillis(), MILLISECONDS);
  }

  /** An interrupt would close the database's file, so a chore under way is waited for. */
  @Override
  public void close() {
    thread.shutdown();
    try {
      thread.awaitTermination(8, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
