package org.taxlab.classroom;

import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Deletes the classes in the database that it is given. {@code .ci/with-postgres} provides one. */
@EnabledIfEnvironmentVariable(named = "TAXLAB_TEST_POSTGRES_URL", matches = ".+")
class PostgresClassesTest extends ClassesContract {
  @Override
  String url() {
    return System.getenv("TAXLAB_TEST_POSTGRES_URL");
  }
}
