package org.taxlab.library;

import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Empties the database that it is given. {@code .ci/with-postgres} provides one. */
@EnabledIfEnvironmentVariable(named = "TAXLAB_TEST_POSTGRES_URL", matches = ".+")
class PostgresStorageTest extends StorageContract {

  @Override
  String url() {
    return System.getenv("TAXLAB_TEST_POSTGRES_URL");
  }
}
