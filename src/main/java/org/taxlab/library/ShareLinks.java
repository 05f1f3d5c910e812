package org.taxlab.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.model.Internal;
import org.taxlab.simulation.Simulation;

/**
 * Snapshots that anyone with the id can read, and that only their owner can correct or withdraw.
 * Any method may throw {@link LibraryException}.
 */
public final class ShareLinks {

  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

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

  /**
   * A link as it stands.
   *
   * @param sharedAt when it was last shared or corrected
   */
  @Internal
  public record Link(
      String id, Snapshot snapshot, Instant sharedAt, @Nullable Instant correctedAt) {

    public Document document() {
      return snapshot.document();
    }

    /** Why its numbers may not be those that somebody else saw; empty if they are. */
    public String proviso() {
      String corrected =
          correctedAt == null
              ? ""
              : "Its author corrected it on %s, so anyone who opened it earlier may have seen other numbers. "
                  .formatted(WHEN.format(correctedAt));
      String engine =
          snapshot.isFromThisEngine()
              ? ""
              : "It was shared with engine version %s and runs here on %s, so its numbers may differ from those its author saw."
                  .formatted(snapshot.engineVersion(), Simulation.ENGINE_VERSION);
      return (corrected + engine).strip();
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
                    where owner = ? and bytes = ? and engine_version = ? and document = ?
                    order by created_at desc fetch first 1 row only""")
                .params(owner.hash(), bytes, Simulation.ENGINE_VERSION, json)
                .query(String.class)
                .optional()
                .map(id -> renew(sql, id))
                .orElseGet(() -> insert(sql, owner, document.kind(), json, bytes)));
  }

  public Optional<Snapshot> find(String id) {
    return link(id).map(Link::snapshot);
  }

  @Internal
  public Optional<Link> link(String id) {
    if (!Tokens.isWellFormed(id)) {
      return Optional.empty();
    }
    return database.read(
        sql ->
            sql.sql("select * from share_link where id = ?")
                .param(id)
                .query((row, index) -> linkIn(row))
                .optional());
  }

  @Internal
  public boolean isWithdrawn(String id) {
    return Tokens.isWellFormed(id)
        && database.read(
            sql ->
                sql.sql("select id from withdrawn_link where id = ?")
                    .param(id)
                    .query(String.class)
                    .optional()
                    .isPresent());
  }

  /** So many of the owner's links, the most recently shared first. */
  @Internal
  public List<Link> of(Owner owner, int most) {
    return database.read(
        sql ->
            sql.sql("select * from share_link where owner = ? order by created_at desc, id limit ?")
                .params(owner.hash(), most)
                .query((row, index) -> linkIn(row))
                .list());
  }

  /** Puts another document of the same kind behind the link, which from then on says so. */
  @Internal
  public void correct(Owner owner, String id, Document document) {
    String json = document.json();
    int bytes = json.getBytes(UTF_8).length;
    OffsetDateTime now = now();
    database.write(
        sql -> {
          requireOne(
              sql.sql(
                      """
                      update share_link
                      set document = ?, bytes = ?, engine_version = ?, created_at = ?, corrected_at = ?
                      where id = ? and owner = ? and kind = ?""")
                  .params(json, bytes, Simulation.ENGINE_VERSION, now, now)
                  .params(id, owner.hash(), document.kind().name())
                  .update());
          Quota.LINKS.count(sql, bytes);
          Quota.LINKS.enforce(sql, owner, limits);
          return id;
        });
  }

  /** Deletes the link's document for good. Only its id is kept, to tell those who open it. */
  @Internal
  public void withdraw(Owner owner, String id) {
    database.write(
        sql -> {
          requireOne(
              sql.sql("delete from share_link where id = ? and owner = ?")
                  .params(id, owner.hash())
                  .update());
          sql.sql("insert into withdrawn_link values (?, ?)").params(id, now()).update();
          // No quota counts these, so the oldest make way.
          return sql.sql(
                  """
                  delete from withdrawn_link where withdrawn_at <= (
                    select withdrawn_at from withdrawn_link
                    order by withdrawn_at desc limit 1 offset ?)""")
              .param(limits.total())
              .update();
        });
  }

  private static void requireOne(int changed) {
    if (changed == 0) {
      throw new LibraryException(
          "This link is no longer yours to change: it has been withdrawn, or carried to another browser.");
    }
  }

  /** A link that has just been handed out must not be pruned as an old one. */
  private static String renew(JdbcClient sql, String id) {
    sql.sql("update share_link set created_at = ? where id = ?").params(now(), id).update();
    return id;
  }

  private String insert(JdbcClient sql, Owner owner, Document.Kind kind, String json, int bytes) {
    String id = Tokens.next();
    sql.sql(
            """
            insert into share_link (id, owner, kind, document, bytes, engine_version, created_at)
            values (?, ?, ?, ?, ?, ?, ?)""")
        .params(id, owner.hash(), kind.name(), json, bytes, Simulation.ENGINE_VERSION, now())
        .update();
    Quota.LINKS.count(sql, bytes);
    Quota.LINKS.enforce(sql, owner, limits);
    return id;
  }

  private static OffsetDateTime now() {
    return OffsetDateTime.now(ZoneOffset.UTC);
  }

  private static Link linkIn(ResultSet row) throws SQLException {
    OffsetDateTime corrected = row.getObject("corrected_at", OffsetDateTime.class);
    return new Link(
        row.getString("id"),
        new Snapshot(Library.documentIn(row), row.getString("engine_version")),
        row.getObject("created_at", OffsetDateTime.class).toInstant(),
        corrected == null ? null : corrected.toInstant());
  }
}
