package org.taxlab.library;

import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.StringUtils;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({LibraryLimits.class, StorageSettings.class})
class StorageConfiguration {

  /**
   * By default H2 writes a commit up to half a second later, and a killed process loses it. It is
   * closed with the pool, not by its own shutdown hook, so that last requests can still save.
   */
  static String embeddedUrl(Path dataDir) {
    return "jdbc:h2:file:"
        + dataDir.toAbsolutePath().resolve("library")
        + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0";
  }

  @Bean
  @ConfigurationProperties("spring.datasource.hikari")
  HikariDataSource dataSource(
      DataSourceProperties properties, @Value("${taxlab.data-dir}") String dataDir) {
    if (!StringUtils.hasText(properties.getUrl())) {
      properties.setUrl(embeddedUrl(Path.of(dataDir)));
    }
    return properties.initializeDataSourceBuilder().type(HikariDataSource.class).build();
  }

  @Bean
  Database database(DataSource source) {
    Database database = new Database(source);
    // Migrates now if it can, and logs the reason if not.
    database.isAnswering();
    return database;
  }

  @Bean
  Libraries libraries(Database database, LibraryLimits limits) {
    return owner -> new Library(database, limits, owner);
  }

  @Bean
  ShareLinks shareLinks(Database database, LibraryLimits limits) {
    return new ShareLinks(database, limits);
  }

  @Bean
  Transfers transfers(Database database, LibraryLimits limits) {
    return new Transfers(database, limits);
  }

  @Bean(initMethod = "start")
  Upkeep upkeep(
      Database database, HikariDataSource source, StorageSettings settings, MeterRegistry metrics) {
    boolean embedded = source.getJdbcUrl().startsWith("jdbc:h2:file:");
    Upkeep upkeep =
        new Upkeep(database, embedded ? new EmbeddedFile(database, source) : null, settings);
    Gauge.builder("taxlab.database.bytes", upkeep::bytes).register(metrics);
    return upkeep;
  }

  /** Not DOWN: the app still simulates, and restarting it would not bring the database back. */
  @Bean
  HealthIndicator storageHealthIndicator(Database database) {
    return () -> (database.isAnswering() ? Health.up() : Health.status("DEGRADED")).build();
  }
}
