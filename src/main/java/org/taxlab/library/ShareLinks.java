package org.taxlab.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.simulation.Simulation;

/**
 * Unchanging snapshots that anyone with the id can read. Any method may throw {@link
 * LibraryException}.
 */
public final class ShareLinks {

  private final Database database;
  private final LibraryLimits limits;

  ShareLinks(Database database, LibraryLimits limits) {
    this.database = database;
    this.limits = limits;
  }

  /** A shared document, and the version of the engine that ran it when it was shared. */
  public record Snapshot(Document document, String engineVersion) {

    public boolean isFromThisEngine() {
      return engineVersion.equals(Simulation.ENGINE_VERSION);
    }
  }

  /** The id of a link to the document as it is now. Sharing the same again gives the same id. */
  public String share(Owner owner, Document document) {
    String json = document.json();
    int bytes = json.getBytes(UTF_8).length;
    return database.write(
        sql ->
            sql.sql(
                    """
                    select id from share_link
                    where owner = ? and bytes = ? and engine_version = ? and document = ?""")
                .params(owner.hash(), bytes, Simulation.ENGINE_VERSION, json)
                .query(String.class)
                .optional()
                .orElseGet(() -> insert(sql, owner, document.kind(), json, bytes)));
  }

  public Optional<Snapshot> find(String id) {
    if (!Tokens.isWellFormed(id)) {
      return Optional.empty();
    }
    return database.read(
        sql ->
            sql.sql("select kind, document, engine_version from share_link where id = ?")
                .param(id)
                .query((row, index) -> new Snapshot(Library.documentIn(row), row.getString(3)))
                .optional());
  }

  private String insert(JdbcClient sql, Owner owner, Document.Kind kind, String json, int bytes) {
    String id = Tokens.next();
    OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC);
    sql.sql(
            """
            insert into share_link (id, owner, kind, document, bytes, engine_version, created_at)
            values (?, ?, ?, ?, ?, ?, ?)""")
        .params(id, owner.hash(), kind.name(), json, bytes, Simulation.ENGINE_VERSION, now)
        .update();
    Quota.LINKS.enforce(sql, owner, limits);
    return id;
  }
}
