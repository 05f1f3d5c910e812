package org.taxlab.hosting;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taxlab.ui.BrowserTest;

/** A lab with two seats, where a tab may stay unused for 2 s out of view and for 8 s in view. */
class SeatsIT extends BrowserTest {
  @TempDir static Path folder;
  private static ServerProcess server;

  @BeforeAll
  static void startServer() {
    server =
        new ServerProcess(
            folder,
            ServerProcess.QUICK_START,
            "--taxlab.web.sessions=2",
            "--taxlab.web.tab-memory=3MB",
            "--server.servlet.session.timeout=2s",
            "--vaadin.heartbeat-interval=2");
  }

  @AfterAll
  static void stopServer() {
    server.close();
    assertThat(server.log()).doesNotContain(" ERROR ");
  }

  @BeforeEach
  void awaitEmptyLab() {
    awaitMetric("taxlab_sessions", 0);
  }

  @Override
  protected String url(String path) {
    return server.address() + path.substring(1);
  }

  @Test
  void anIdlePageGivesUpItsSeatAndCarriesOnWithOneClick() {
    open("/");
    Locator intensity = page.locator("#audit-intensity input");
    intensity.fill("2.5");
    page.evaluate("window.firstLoad = true");
    assertThat(consoleProblems).isEmpty();

    page.locator("#carry-on").waitFor();
    awaitMetric("taxlab_sessions", 0);
    assertThat(page.evaluate("window.firstLoad")).isEqualTo(true);
    assertThat(page.locator("#connection-notice")).containsText("This page is paused");
    assertThat(page.locator("#connection-notice")).containsText("What you typed is kept");
    // The results behind it are dimmed on purpose.
    assertAccessible("#connection-notice");

    // Others take the last seats between the page and its request for one.
    List<Tab> others = new ArrayList<>();
    page.route(
        address -> address.contains("v-r=init"),
        request -> {
          while (others.size() < 2) {
            others.add(new Visitor(server.address()).open("about"));
          }
          request.resume();
        });
    page.locator("#carry-on").click();
    assertThat(page.locator("h1:text-is('The lab is full')")).isVisible();
    assertThat(server.log()).contains("The lab is full with 2 visitors");
    assertAccessible();

    others.forEach(Tab::close);
    awaitMetric("taxlab_full", 0);
    page.locator("a:text-is('Try again')").click();
    assertThat(intensity).hasValue("2.5");

    open("/compare");
    page.locator("#baseline-from-workbench").click();
    page.locator("#compare-notes").click();
    page.locator("vaadin-dialog-overlay textarea").fill("Not applied yet");
    Locator inDialog = page.locator("vaadin-dialog-overlay #connection-notice");
    inDialog.locator("#carry-on").waitFor();
    assertThat(inDialog).containsText("first copy what you typed");
    // The browser logs the refusal, and Vaadin its notice.
    consoleProblems.clear();
  }

  @Test
  void aFullLabSaysSoAndTurnsAwayOnlyNewcomersUntilOneHasVanished() {
    Visitor seated = new Visitor(server.address());
    Visitor late = new Visitor(server.address());
    late.get("about");
    Tab asleep = new Visitor(server.address()).open("about");
    try (Tab first = seated.open("about")) {
      for (HttpResponse<String> refusal :
          List.of(late.get("about"), late.get("?v-r=init&location="))) {
        assertThat(refusal.statusCode()).isEqualTo(503);
        assertThat(refusal.headers().firstValue("Retry-After")).contains("60");
      }
      assertThat(late.get("robots.txt").statusCode()).isEqualTo(200);
      HttpResponse<String> health = late.get("actuator/health");
      assertThat(health.statusCode() + health.body()).isEqualTo("200{\"status\":\"FULL\"}");

      asleep.vanish();
      seated.open("about").close();
      // The one that stays is used throughout, so only the other's seat can come free.
      await()
          .atMost(Visitor.PATIENCE)
          .until(
              () -> {
                first.show();
                return server.metric("taxlab_sessions") == 1;
              });
      late.open("about").close();
      assertThat(first.hasEnded()).isFalse();
    }
  }

  @Test
  void aTabInViewOutstaysAHiddenOne() {
    Visitor lecturer = new Visitor(server.address());
    try (Tab projector = lecturer.open("about");
        Tab hidden = lecturer.open("about")) {
      hidden.hide();

      await().atMost(Visitor.PATIENCE).until(hidden::hasEnded);
      assertThat(projector.hasEnded()).isFalse();
    }
  }

  @Test
  void beyondTheTabsMemoryWhoeverHoldsTheMostGivesWay() {
    Visitor greedy = new Visitor(server.address());
    List<Tab> tabs = new ArrayList<>();
    try (Tab modest = new Visitor(server.address()).open("about")) {
      await()
          .atMost(Visitor.PATIENCE)
          .until(
              () -> {
                modest.show();
                if (tabs.size() < 10) {
                  tabs.add(greedy.open("about"));
                }
                return server.metric("taxlab_tabs_paused_for_memory") > 0;
              });

      await().atMost(Visitor.PATIENCE).until(tabs.get(0)::hasEnded);
      assertThat(modest.hasEnded()).isFalse();
    } finally {
      tabs.forEach(Tab::close);
    }
  }

  private static void awaitMetric(String name, double value) {
    await().atMost(Visitor.PATIENCE).until(() -> server.metric(name) == value);
  }
}
