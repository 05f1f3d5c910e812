package org.taxlab.library;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Deletes the old rows of one table. */
enum Pruning {
  ITEMS("library_entry", "updated_at", "saved items last changed"),
  LINKS("share_link", "created_at", "share links last shared");

  /** Writers wait for a batch. */
  private static final int BATCH = 200;

  private final String table;
  private final String old;
  private final String things;

  Pruning(String table, String time, String things) {
    this.table = table;
    this.old = time + " < :cutoff";
    this.things = things;
  }

  private record Row(String id, String owner, long bytes) {}

  /** Deletes what is older than the age, unless this is a dry run, and says what that is. */
  String run(Database database, Instant now, Duration age, boolean dryRun) {
    OffsetDateTime cutoff = now.minus(age).truncatedTo(ChronoUnit.SECONDS).atOffset(ZoneOffset.UTC);
    List<Row> rows =
        database.read(
            sql ->
                sql.sql("select id, owner, bytes from " + table + " where " + old)
                    .param("cutoff", cutoff)
                    .query(
                        (row, index) -> new Row(row.getString(1), row.getString(2), row.getLong(3)))
                    .list());
    for (int from = 0; !dryRun && from < rows.size(); from += BATCH) {
      List<String> ids = rows.stream().skip(from).limit(BATCH).map(Row::id).toList();
      // The age is checked again, since a row may have been saved over meanwhile.
      database.write(
          sql ->
              sql.sql("delete from " + table + " where id in (:ids) and " + old)
                  .param("ids", ids)
                  .param("cutoff", cutoff)
                  .update());
    }
    return "%s %s before %s: %d in all, %d kB; libraries affected: %d"
        .formatted(
            dryRun ? "Dry run: would delete" : "Deleted",
            things,
            cutoff,
            rows.size(),
            Math.round(rows.stream().mapToLong(Row::bytes).sum() / 1024.0),
            rows.stream().map(Row::owner).distinct().count());
  }
}
