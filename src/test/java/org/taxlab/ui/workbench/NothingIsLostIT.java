package org.taxlab.ui.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

/** Slips of the hand and of the network. */
class NothingIsLostIT extends BrowserTest {
  private WorkbenchPage bench;
  private Locator intensity;

  @BeforeEach
  void arrive() {
    bench = new WorkbenchPage(page);
    intensity = bench.field("audit-intensity");
    open("/");
    bench.awaitOutcome("settles near 50%");
  }

  @Test
  void eachDragIsOneStepToUndoAndAClosedTabsWorkIsOfferedBack() {
    dragAuditsTo(0.6, 1);
    assertThat(intensity).hasValue("5");
    dragAuditsTo(0.4, 0);
    assertThat(intensity).hasValue("0");

    page.keyboard().press("Control+z");
    assertThat(intensity).hasValue("5");
    bench.byId("undo").click();
    assertThat(intensity).hasValue("1");
    assertThat(bench.byId("undo")).isDisabled();
    bench.byId("redo").click();
    assertThat(intensity).hasValue("5");

    // Undone before the field has reported it, the text is still there for Redo.
    bench.field("run-seed").fill("77");
    page.keyboard().press("Control+z");
    assertThat(bench.field("run-seed")).hasValue("1");
    page.keyboard().press("Control+Shift+z");
    assertThat(bench.field("run-seed")).hasValue("77");

    WorkbenchPage later = new WorkbenchPage(page.context().newPage());
    page.close();
    later.tab().navigate(url("/"));
    assertThat(later.byId("notices")).containsText("is kept under Earlier work");
    later.button("Bring it back").click();
    assertThat(later.field("audit-intensity")).hasValue("5");
    later.byId("reset").click();
    assertThat(later.field("audit-intensity")).hasValue("1");
    assertThat(later.field("run-seed")).hasValue("1");
  }

  @Test
  void escapeAsksBeforeItDiscardsAndALostConnectionIsAnnounced() {
    bench.byId("save").click();
    bench.field("library-name").fill("Half a thought");
    page.keyboard().press("Escape");
    bench.button("Keep editing").click();
    assertThat(page.locator("vaadin-dialog-overlay")).hasCount(1);
    assertThat(bench.field("library-name")).hasValue("Half a thought");
    page.keyboard().press("Escape");
    bench.button("Discard").click();
    waitUntilDialogsAreGone();

    page.context().setOffline(true);
    intensity.fill("4");
    assertThat(bench.byId("connection-notice")).containsText("results shown may be out of date");
    bench.field("run-seed").fill("77");
    assertThat(page.locator("taxlab-chart").first()).hasCSS("filter", "grayscale(1)");
    page.context().setOffline(false);

    bench.awaitOutcome("settles near 6[6-8]%");
    assertThat(bench.byId("basis")).containsText("seed 77");
    assertThat(bench.byId("connection-notice")).isEmpty();
    // The browser reports the requests that were cut off.
    consoleProblems.clear();
  }

  /** Pauses halfway until the page has followed, so that the drag makes several edits. */
  private void dragAuditsTo(double halfway, double end) {
    BoundingBox track = page.getByLabel("Audit intensity slider").boundingBox();
    double y = track.y + track.height / 2;
    String before = intensity.inputValue();
    page.mouse().move(track.x + track.width * halfway, y);
    page.mouse().down();
    assertThat(intensity).not().hasValue(before);
    page.mouse().move(track.x + track.width * end, y);
    page.mouse().up();
  }
}
