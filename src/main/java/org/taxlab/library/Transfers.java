package org.taxlab.library;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.taxlab.model.Internal;

/**
 * Carries a library to another browser by a secret that works once. Items are copied and no key
 * changes hands, so each browser keeps whatever else its key opens, such as classes and games. Any
 * method may throw {@link LibraryException}.
 */
@Internal
public final class Transfers {

  public static final Duration LIFETIME = Duration.ofHours(24);

  private final Database database;
  private final LibraryLimits limits;

  Transfers(Database database, LibraryLimits limits) {
    this.database = database;
    this.limits = limits;
  }

  /**
   * What a secret would bring.
   *
   * @param own whether the one who asks made it
   */
  public record Parcel(List<Entry> items, int links, boolean own) {}

  /** The items that were not here already, and the links that changed hands. */
  public record Received(int items, int links) {}

  private record Offer(Owner sender, boolean withLinks) {}

  /** A new secret, in place of the owner's last. */
  public String offer(Owner owner, boolean withLinks) {
    String secret = Tokens.next();
    OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC);
    return database.write(
        sql -> {
          // This also bounds the table, which no quota counts.
          if (count(sql, "library_entry", owner) == 0
              && (!withLinks || count(sql, "share_link", owner) == 0)) {
            throw new LibraryException("There is nothing to carry yet. Save something first.");
          }
          sql.sql("delete from library_transfer where owner = ? or expires_at <= ?")
              .params(owner.hash(), now)
              .update();
          sql.sql("insert into library_transfer values (?, ?, ?, ?)")
              .params(owner.hash(), hashOf(secret), withLinks, now.plus(LIFETIME))
              .update();
          return secret;
        });
  }

  public boolean isOffering(Owner owner) {
    return database.read(sql -> offerWith(sql, "owner", owner.hash()).isPresent());
  }

  /** False if there was no secret left to cancel. */
  public boolean cancel(Owner owner) {
    return database.write(
        sql -> {
          boolean offering = offerWith(sql, "owner", owner.hash()).isPresent();
          end(sql, owner);
          return offering;
        });
  }

  /** Changes nothing. Empty if the secret is unknown, used, cancelled or too old. */
  public Optional<Parcel> inspect(String secret, Owner asker) {
    return database
        .read(sql -> offerWith(sql, "secret", hashOf(secret)))
        .map(
            offer ->
                new Parcel(
                    libraryOf(offer.sender()).entries(),
                    offer.withLinks()
                        ? database.read(sql -> count(sql, "share_link", offer.sender()))
                        : 0,
                    offer.sender().hash().equals(asker.hash())));
  }

  /** Adds the parcel to the receiver's library, all or nothing, and uses the secret up. */
  public Received accept(String secret, Owner receiver) {
    return database.write(
        sql -> {
          Offer offer =
              offerWith(sql, "secret", hashOf(secret))
                  .orElseThrow(
                      () ->
                          new LibraryException(
                              "This link no longer works. Make a new one in the other browser."));
          int items = libraryOf(receiver).addMissing(sql, libraryOf(offer.sender()).documents(sql));
          int links = offer.withLinks() ? handOverLinks(sql, offer.sender(), receiver) : 0;
          end(sql, offer.sender());
          return new Received(items, links);
        });
  }

  private int handOverLinks(JdbcClient sql, Owner sender, Owner receiver) {
    int links =
        sql.sql("update share_link set owner = ? where owner = ?")
            .params(receiver.hash(), sender.hash())
            .update();
    Quota.LINKS.enforce(sql, receiver, limits);
    return links;
  }

  private Library libraryOf(Owner owner) {
    return new Library(database, limits, owner);
  }

  private static Optional<Offer> offerWith(JdbcClient sql, String column, String hash) {
    return sql.sql("select * from library_transfer where expires_at > ? and " + column + " = ?")
        .params(OffsetDateTime.now(ZoneOffset.UTC), hash)
        .query(
            (row, index) ->
                new Offer(new Owner(row.getString("owner")), row.getBoolean("with_links")))
        .optional();
  }

  private static void end(JdbcClient sql, Owner owner) {
    sql.sql("delete from library_transfer where owner = ?").param(owner.hash()).update();
  }

  private static int count(JdbcClient sql, String table, Owner owner) {
    return sql.sql("select count(*) from " + table + " where owner = ?")
        .param(owner.hash())
        .query(Integer.class)
        .single();
  }

  private static String hashOf(String secret) {
    return Owner.withKey(secret).hash();
  }
}
