package org.taxlab.ui.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.BoundingBox;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.taxlab.io.ScenarioJson;
import org.taxlab.ui.BrowserTest;

class WorkbenchIT extends BrowserTest {
  @Autowired private MeterRegistry metrics;
  private WorkbenchPage bench;

  @BeforeEach
  void openWorkbench() {
    bench = new WorkbenchPage(page);
    open("/");
    bench.awaitOutcome("settles near 50%");
  }

  @Test
  void framesArePushedWhileALongRunLastsAndCancelFreesItsThreads() {
    bench.startLongRun();
    for (int frame = 0; frame < 3; frame++) {
      String shown = bench.byId("basis").textContent();
      page.evaluate("() => new Promise(r => addEventListener('chart-drawn', r, { once: true }))");
      assertThat(bench.byId("basis")).not().hasText(shown);
    }
    assertThat(gauge("taxlab.runs.active")).isPositive();

    bench.byId("cancel").click();
    assertThat(bench.byId("run-status")).containsText("Cancelled");
    assertThat(bench.byId("basis")).containsText("of 1,000,000");
    await()
        .atMost(Duration.ofSeconds(5))
        .until(
            () ->
                gauge("taxlab.runs.active")
                        + gauge("taxlab.pool.busy")
                        + gauge("taxlab.pool.queued")
                    == 0);
  }

  @Test
  void aSliderRedrawsBeforeItIsReleasedAndEndsOnItsLastValue() {
    BoundingBox track = page.getByLabel("Audit intensity slider").boundingBox();
    double y = track.y + track.height / 2;
    page.mouse().move(track.x + track.width / 5, y);
    page.mouse().down();
    for (int step = 21; step <= 60; step++) {
      page.mouse().move(track.x + track.width * step / 100, y);
    }
    assertThat(bench.byId("headline")).containsText(Pattern.compile("near 6\\d%"));
    page.mouse().move(0, y);
    page.mouse().up();
    assertThat(bench.field("audit-intensity")).hasValue("0");
    bench.awaitOutcome("falls from 50% to 8%");
  }

  @Test
  void twoTabsKeepTheirOwnFormsAndRuns() {
    WorkbenchPage other = new WorkbenchPage(page.context().newPage());
    other.tab().navigate(url("/"));
    waitUntilDone(other.tab(), "run-status");
    other.field("imitation-intensity").fill("4");
    bench.field("audit-intensity").fill("4");
    other.awaitOutcome("near 3[2-4]%");
    bench.awaitOutcome("near 6[6-8]%");
    other.tab().reload();
    assertThat(other.field("imitation-intensity")).hasValue("4");
    assertThat(other.field("audit-intensity")).hasValue("1");
  }

  @Test
  void textTypedOutOfReachOfTheServerIsThereInANewSession() {
    page.route("**/*v-r=uidl*", route -> route.abort());
    bench.field("audit-effectiveness").fill("1/");
    page.context().clearCookies();
    page.navigate("about:blank");
    page.unrouteAll();
    // The browser reports the requests that were cut off.
    consoleProblems.clear();
    open("/");
    assertThat(bench.field("audit-effectiveness")).hasValue("1/");
    assertThat(bench.byId("form-problems")).containsText("Audit effectiveness is \"1/\"");
  }

  @Test
  void playbackAndExportWorkByKeyboard() throws IOException {
    bench.byId("tab-trajectories").press("End");
    page.keyboard().press("Enter");
    assertThat(bench.byId("playback-time")).hasValue("0");
    bench.byId("play").press("Enter");
    assertThat(bench.byId("playback-commentary")).containsText("took compliance from");
    bench.button("Pause").press("Enter");
    assertThat(bench.button("Play")).isVisible();
    bench.byId("playback-time").press("End");
    assertThat(bench.byId("playback-time")).hasAttribute("aria-valuetext", "t = 100");
    assertAccessible();

    page.getByLabel("Audit intensity slider").press("ArrowRight");
    assertThat(bench.field("audit-intensity")).hasValue("1.05");
    bench.byId("export").press("Enter");
    assertThat(bench.byId("export-results-csv")).isEnabled();
    assertAccessible();
    Download file = page.waitForDownload(() -> bench.byId("export-scenario-json").press("Enter"));
    assertThat(ScenarioJson.read(Files.readAllBytes(file.path())).audit().intensity())
        .isEqualTo(1.05);
  }

  @Test
  void theUnfoldedFormWithAMistakeWorksInEveryLayout() {
    for (String title : new String[] {"More on audits", "Income classes", "Starting population"}) {
      bench.unfold(title);
    }
    bench.field("economy-incomes-2").fill("5");
    bench.button("Show me").click();
    Locator income = bench.field("economy-incomes-2");
    assertThat(income).isFocused();
    assertWorksInEveryLayout("workbench");
  }

  @Test
  void aPhoneShowsASliderAndItsChartTogether() {
    page.setViewportSize(390, 844);

    Locator chart = page.locator(".chart-canvas").first();
    Locator slider = page.getByLabel("Audit intensity slider");
    assertThat(slider).isInViewport();
    BoundingBox picture = chart.boundingBox();
    assertThat(picture.y + picture.height).isLessThan(slider.boundingBox().y);

    bench.unfold("Name and notes");
    page.locator("#description textarea").fill("A line of notes.\n".repeat(40) + "The end.");
    Locator notes = page.locator("#notes p");
    assertThat(notes).containsText("The end.");
    bench.button("Read all").click();
    assertThat(notes.evaluate("p => p.scrollHeight - p.clientHeight")).isEqualTo(0);
  }

  @Test
  void atTwiceTheSizeTheSettingsLeaveTheHeadlineFree() {
    page.setViewportSize(1280 / 2, 720 / 2);
    assertThat(bench.byId("headline"))
        .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
    BoundingBox settings = page.locator(".workbench-controls").boundingBox();
    assertThat(settings.x + settings.width).isLessThan(bench.byId("headline").boundingBox().x);
    assertNoSidewaysScroll();
  }

  @Test
  void aButtonThatRemovesItselfLeavesTheKeyboardNearby() {
    bench.unfold("Income classes");
    page.getByLabel(Pattern.compile("^Remove")).last().press("Enter");

    assertThat(page.locator(".form-undo")).isVisible();
    assertThat(page.locator(".workbench-controls:focus-within")).isVisible();
  }

  private double gauge(String name) {
    return metrics.get(name).gauge().value();
  }
}
