package org.taxlab.hosting;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taxlab.ui.BrowserTest;

/** A real browser, and a server under a context path that goes away and comes back. */
class RecoveryIT extends BrowserTest {

  @TempDir static Path folder;
  private static ServerProcess server;

  @BeforeAll
  static void startServer() {
    server =
        new ServerProcess(folder, ServerProcess.QUICK_START, "--server.servlet.context-path=/lab");
  }

  @AfterAll
  static void stopServer() {
    server.close();
  }

  @Override
  protected String url(String path) {
    return server.address() + "lab" + path;
  }

  @Test
  void formOutlivesADroppedConnectionAndAKilledServer() {
    open("/");
    waitUntilDone();
    page.locator("#share").click();
    page.waitForFunction("document.getElementById('share-link')?.value.startsWith('http')");
    String link = page.locator("#share-link input").inputValue();
    Assertions.assertThat(link).startsWith(url("/s/"));
    page.navigate(link);
    waitUntilDone();
    Assertions.assertThat(consoleProblems).isEmpty();

    Locator intensity = page.locator("#audit-intensity input");
    String headline = page.locator(".headline").textContent();
    page.context().setOffline(true);
    intensity.fill("0");
    page.waitForCondition(() -> consoleProblems.toString().contains("v-r=uidl"));
    page.context().setOffline(false);
    page.waitForFunction(
        "old => document.querySelector('.headline').textContent !== old", headline);
    assertThat(intensity).hasValue("0");

    page.evaluate("window.beforeRestart = true");
    server.kill();
    intensity.fill("2.5");
    server.start();
    page.locator("#carry-on").click();
    page.waitForFunction("!window.beforeRestart");
    waitUntilDone();
    assertThat(intensity).hasValue("2.5");
    // The browser has rightly complained about every request that failed meanwhile.
    consoleProblems.clear();
  }
}
