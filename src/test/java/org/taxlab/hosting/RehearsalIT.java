package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalIT {

  @Test
  void aServerUsesItsOwnWorkbenchUntilSomebodyComes(@TempDir Path folder) {
    try (ServerProcess server =
        new ServerProcess(
            folder,
            ServerProcess.QUICK_START,
            "--server.servlet.context-path=/lab",
            "--taxlab.rehearsal=30m")) {
      await()
          .atMost(Visitor.PATIENCE)
          .ignoreExceptions()
          .until(() -> server.metric("taxlab_runs_ended_total") >= 5);
      assertThat(server.log()).doesNotContain("The rehearsal");

      try (Tab tab = new Visitor(server.address().resolve("lab/")).open("about")) {
        await().atMost(Visitor.PATIENCE).until(() -> server.log().contains("The rehearsal"));
        assertThat(tab.hasEnded()).isFalse();
      }
      assertThat(server.log()).contains("The rehearsal ended").doesNotContain(" ERROR ");
    }
  }

  @Test
  void aLengthWithoutAUnitIsRefused() {
    assertThatThrownBy(() -> new Rehearsal(null, null, "60"))
        .hasMessageContainingAll("taxlab.rehearsal", "\"60\"", "such as 60s");
  }
}
