package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Servers that share a database, or have to do without one. */
class InstancesIT {

  @TempDir Path folder;

  @Test
  @EnabledIfEnvironmentVariable(named = "TAXLAB_TEST_POSTGRES_URL", matches = ".+")
  void twoInstancesOnPostgresServeEachOthersLibrariesAndLinks() {
    String database = "--spring.datasource.url=" + System.getenv("TAXLAB_TEST_POSTGRES_URL");
    try (ServerProcess one = new ServerProcess(folder, ServerProcess.QUICK_START, database);
        ServerProcess other = new ServerProcess(folder, ServerProcess.QUICK_START, database)) {
      Visitor visitor = new Visitor(one.address());
      try (Tab tab = visitor.open("")) {
        assertThat(tab.save("Seen by both")).isTrue();
        assertThat(visitor.returningTo(other.address()).savedNames())
            .containsExactly("Seen by both");
        try (Tab shared = new Visitor(other.address()).open(tab.share())) {
          shared.awaitPage(page -> page.shows("Seen by both"));
        }
      }
      assertThat(folder.resolve("data")).doesNotExist();
    }
  }

  /** The first server holds the database file, which keeps it from the second. */
  @Test
  void withoutItsDatabaseAServerSimulatesAndSavesOnceItIsBack() {
    try (ServerProcess holder = new ServerProcess(folder, ServerProcess.QUICK_START);
        ServerProcess server =
            new ServerProcess(folder, ServerProcess.QUICK_START, "--taxlab.web.sessions=1")) {
      Visitor visitor = new Visitor(server.address());
      try (Tab tab = visitor.open("")) {
        tab.type("audit-intensity", "3");
        tab.awaitDone();
        assertThat(tab.save("Patience")).isFalse();
        assertThat(tab.shows("database is not answering")).isTrue();
        HttpResponse<String> health = visitor.get("actuator/health");
        assertThat(health.statusCode()).isEqualTo(200);
        assertThat(health.body()).contains("DEGRADED");

        holder.stopGracefully();
        tab.click("library-confirm");
        assertThat(tab.shows("Saved “Patience”")).isTrue();
        assertThat(tab.<String>read(page -> page.valueOf("audit-intensity"))).isEqualTo("3");

        HttpResponse<String> oneTooMany = new Visitor(server.address()).get("");
        assertThat(oneTooMany.statusCode()).isEqualTo(503);
        assertThat(oneTooMany.body()).contains("The lab is full");
      }
    }
  }
}
