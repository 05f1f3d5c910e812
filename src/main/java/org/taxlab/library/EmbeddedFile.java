package org.taxlab.library;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The file of the embedded H2 database. H2 appends some 20 kB for each commit, and when it writes
 * commits at once it has no thread that wins the space back. SQL offers that only at shutdown, so
 * this class calls H2's store itself.
 */
final class EmbeddedFile {

  /** Dead space is left alone up to this much, or up to half of the live data. */
  private static final long TOLERATED_BYTES = 2 << 20;

  /** Writers wait for a step, so it moves little, unless a large commit stands in the way. */
  private static final int LEAST_STEP_BYTES = 2 << 20;

  private static final int MOST_STEP_BYTES = 32 << 20;

  private static final int WANTED_FILL_PERCENT = 90;

  private final Database database;
  private final JdbcTemplate connections;
  private int stepBytes = LEAST_STEP_BYTES;

  /** The size at which even the largest step gained nothing. It is not tried again. */
  private long stuckAt = -1;

  EmbeddedFile(Database database, DataSource source) {
    this.database = database;
    connections = new JdbcTemplate(source);
  }

  long bytes() {
    return database.read(sql -> store().getFileStore().size());
  }

  synchronized boolean isWorthCompacting() {
    return database.read(
        sql -> {
          var file = store().getFileStore();
          long live = file.size() * file.getFillRate() * file.getChunksFillRate() / 10_000;
          return file.size() != stuckAt && file.size() - live > Math.max(TOLERATED_BYTES, live / 2);
        });
  }

  /** Takes one short step towards a compact file. */
  synchronized void compact() {
    // The slow part of forcing the file to disk needs to hold nobody up.
    database.read(sql -> store()).sync();
    if (database.write(sql -> step(store(), stepBytes))) {
      stepBytes = Math.max(LEAST_STEP_BYTES, stepBytes / 2);
    } else if (stepBytes < MOST_STEP_BYTES) {
      stepBytes *= 2;
    } else {
      stuckAt = bytes();
      stepBytes = LEAST_STEP_BYTES;
    }
  }

  /** Writes a zip of the file as of one moment, while reading and writing go on. */
  synchronized void backUp(Path zip) {
    database.read(sql -> sql.sql("backup to ?").param(zip.toAbsolutePath().toString()).update());
  }

  /**
   * H2 overwrites dead data only after 45 s, by when what replaced it should be on disk. Forcing
   * that to disk, with writers kept out, makes the wait needless.
   *
   * @return whether the file is now smaller, or its live data denser
   */
  private static boolean step(MVStore store, int bytes) {
    int retention = store.getRetentionTime();
    RandomAccessStore file = (RandomAccessStore) store.getFileStore();
    long size = file.size();
    int density = file.getChunksFillRate();
    store.sync();
    store.setRetentionTime(0);
    try {
      store.compact(WANTED_FILL_PERCENT, bytes);
      store.setRetentionTime(retention);
      store.commit();
      store.sync();
      store.setRetentionTime(0);
      file.compactMoveChunks(WANTED_FILL_PERCENT, bytes, store);
      return file.size() < size || file.getChunksFillRate() > density;
    } finally {
      store.setRetentionTime(retention);
    }
  }

  private MVStore store() {
    return Objects.requireNonNull(
        connections.execute((ConnectionCallback<MVStore>) EmbeddedFile::storeOf));
  }

  private static MVStore storeOf(Connection connection) throws SQLException {
    SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    return session.getDatabase().getStore().getMvStore();
  }
}
