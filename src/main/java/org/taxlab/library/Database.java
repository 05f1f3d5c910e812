package org.taxlab.library;

import java.util.Objects;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;
import org.taxlab.model.Internal;

/**
 * The way into the database. The app must simulate even if the database is down when it starts, so
 * the schema is migrated on the first use that succeeds, and every failure becomes a plain message.
 */
@Internal
public final class Database {

  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  private final DataSource source;
  private final JdbcClient sql;
  private final TransactionTemplate transaction;
  private volatile boolean migrated;

  Database(DataSource source) {
    this.source = source;
    sql = JdbcClient.create(source);
    transaction = new TransactionTemplate(new JdbcTransactionManager(source));
  }

  public <T> T read(Function<JdbcClient, T> query) {
    try {
      if (!migrated) {
        // Flyway's own lock keeps threads and instances from migrating twice.
        Flyway.configure().dataSource(source).load().migrate();
        migrated = true;
      }
      return query.apply(sql);
    } catch (DataAccessException | TransactionException | FlywayException e) {
      LOG.warn("The database failed: {}", NestedExceptionUtils.getMostSpecificCause(e).toString());
      throw new LibraryException(
          "The server’s database is not answering. Simulations still work, and your settings are kept; try again in a moment.");
    }
  }

  /** Runs the change in a transaction, one writer at a time. It is stored when this returns. */
  public <T> T write(Function<JdbcClient, T> change) {
    return read(
        client ->
            Objects.requireNonNull(
                transaction.execute(
                    status -> {
                      client.sql("select id from write_lock for update").query().singleValue();
                      return change.apply(client);
                    })));
  }

  boolean isAnswering() {
    try {
      read(client -> client.sql("select id from write_lock").query().singleValue());
      return true;
    } catch (LibraryException e) {
      return false;
    }
  }
}
