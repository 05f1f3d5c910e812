package org.taxlab.library;

import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The storage limits on one table. Its total is kept as an upper bound, which writes raise and
 * deletions leave alone. Only a bound that passes a limit is counted anew, so a write costs the
 * same however large the table is, and rows may be deleted by any means.
 */
enum Quota {
  ENTRIES("library_entry", "saved items", "Delete some that you no longer need."),
  LINKS("share_link", "share links", "Withdraw some in the Library, or send the file instead.");

  private record Usage(long documents, long bytes) {

    boolean exceedsTotal(LibraryLimits limits) {
      return documents > limits.total() || bytes > limits.totalSize().toBytes();
    }
  }

  private static final RowMapper<Usage> USAGE =
      (row, index) -> new Usage(row.getLong(1), row.getLong(2));

  private final String table;
  private final String usageQuery;
  private final String things;
  private final String advice;

  Quota(String table, String things, String advice) {
    this.table = table;
    this.usageQuery = "select count(*), coalesce(sum(bytes), 0) from " + table;
    this.things = things;
    this.advice = advice;
  }

  /** Call this for each document that is added or replaced. */
  void count(JdbcClient sql, int bytes) {
    sql.sql("update storage_bound set documents = documents + 1, bytes = bytes + ? where name = ?")
        .params(bytes, table)
        .update();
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
    Usage bound =
        sql.sql("select documents, bytes from storage_bound where name = ?")
            .param(table)
            .query(USAGE)
            .single();
    if (bound.exceedsTotal(limits) && recount(sql).exceedsTotal(limits)) {
      throw new LibraryException(
          "This server has no room for more %s. Download your work as a file, and tell whoever runs the server."
              .formatted(things));
    }
  }

  private Usage recount(JdbcClient sql) {
    // The condition holds for every row; it lets H2 add up the index, not the documents.
    Usage all = sql.sql(usageQuery + " where owner > ''").query(USAGE).single();
    sql.sql("update storage_bound set documents = ?, bytes = ? where name = ?")
        .params(all.documents(), all.bytes(), table)
        .update();
    return all;
  }
}
