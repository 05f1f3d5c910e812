package org.taxlab.library;

import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The storage limits on one table. */
enum Quota {
  ENTRIES("library_entry", "saved items", "Delete some that you no longer need."),
  LINKS("share_link", "share links", "Download the file and send that instead.");

  private record Usage(long documents, long bytes) {}

  private static final RowMapper<Usage> USAGE =
      (row, index) -> new Usage(row.getLong(1), row.getLong(2));

  private final String usageQuery;
  private final String things;
  private final String advice;

  Quota(String table, String things, String advice) {
    this.usageQuery = "select count(*), coalesce(sum(bytes), 0) from " + table;
    this.things = things;
    this.advice = advice;
  }

  /** Call this after writing, so that a refusal rolls the transaction back. */
  void enforce(JdbcClient sql, Owner owner, LibraryLimits limits) {
    Usage own = sql.sql(usageQuery + " where owner = ?").param(owner.hash()).query(USAGE).single();
    if (own.documents() > limits.perVisitor()) {
      throw new LibraryException(
          "This server keeps at most %d %s for one visitor. %s"
              .formatted(limits.perVisitor(), things, advice));
    }
    if (own.bytes() > limits.sizePerVisitor().toBytes()) {
      throw new LibraryException(
          "This server keeps at most %d kB of %s for one visitor. %s"
              .formatted(limits.sizePerVisitor().toKilobytes(), things, advice));
    }
    // The condition holds for every row; it lets H2 add up the index, not the documents.
    Usage all = sql.sql(usageQuery + " where owner > ''").query(USAGE).single();
    if (all.documents() > limits.total() || all.bytes() > limits.totalSize().toBytes()) {
      throw new LibraryException(
          "This server has no room for more %s. Download your work as a file, and tell whoever runs the server."
              .formatted(things));
    }
  }
}
