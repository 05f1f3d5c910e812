package org.taxlab.ui.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

/** Whole visits that start in the workbench. */
class JourneysIT extends BrowserTest {
  private WorkbenchPage bench;

  @BeforeEach
  void arrive() {
    bench = new WorkbenchPage(page);
    open("/");
    bench.awaitOutcome("settles near 50%");
  }

  @Test
  void aStudentLearnsWhyAuditsAloneEndEvasionThenSavesAndSharesAVariant() {
    assertThat(bench.byId("explanation")).containsText("evasion never ends");
    bench.field("imitation-on").uncheck();
    bench.awaitOutcome("rises from 50% to 92%");
    assertThat(bench.byId("explanation")).containsText("evasion dies out");

    bench.field("imitation-on").check();
    bench.field("audit-intensity").fill("4");
    bench.field("run-seed").fill("2718");
    bench.byId("save").click();
    bench.field("library-name").fill("Four times the audits");
    bench.byId("library-confirm").click();
    assertThat(page.locator("h1")).hasText("Four times the audits");
    bench.awaitOutcome("settles near 6[6-8]%");
    String numbers = page.locator("taxlab-chart").last().getAttribute("data-summary");

    bench.byId("share").click();
    assertThat(bench.field("share-link")).hasValue(Pattern.compile("^http"));
    WorkbenchPage lecturer = new WorkbenchPage(newVisitor());
    lecturer.tab().navigate(bench.field("share-link").inputValue());
    lecturer.awaitOutcome("settles near 6[6-8]%");
    assertThat(lecturer.field("run-seed")).hasValue("2718");
    assertThat(lecturer.tab().locator("taxlab-chart").last()).hasAttribute("data-summary", numbers);

    open("/library");
    assertThat(page.getByText("Four times the audits")).isVisible();
  }

  @Test
  void someoneWhoStumblesAtEveryStepLosesNothing() {
    bench.field("imitation-strength").fill("25%");
    bench.field("audit-intensity").fill("1/");
    assertThat(bench.byId("audit-intensity")).containsText("must be a number");
    page.reload();
    assertThat(bench.field("audit-intensity")).hasValue("1/");
    assertThat(bench.byId("headline")).hasText("No results yet.");
    bench.field("audit-intensity").fill("1/2");

    bench.byId("import").click();
    byte[] picture = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n', 0, 0, 0, 13};
    page.locator("input[type=file]")
        .setInputFiles(new FilePayload("holiday.png", "image/png", picture));
    assertThat(page.locator("vaadin-dialog-overlay .notice.error")).isVisible();
    page.keyboard().press("Escape");
    assertFormIsKept();

    bench.startLongRun();
    page.reload();
    assertFormIsKept();
    assertThat(bench.byId("basis")).containsText("of 1,000,000");

    followLink("Library");
    assertThat(page.locator("h1")).hasText("Library");
    goBackFrom("/library");
    assertFormIsKept();

    open("/s/no-such-link");
    assertThat(page.locator(".empty-state")).isVisible();
    followLink("Workbench");
    assertFormIsKept();

    bench.button("Start over").click();
    assertThat(bench.field("imitation-strength")).hasValue("0.1");
    bench.button("Bring it back").click();
    assertFormIsKept();
    bench.byId("cancel").click();
  }

  private void followLink(String name) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true)).click();
  }

  private void assertFormIsKept() {
    assertThat(bench.field("imitation-strength")).hasValue("25%");
    assertThat(bench.field("audit-intensity")).hasValue("1/2");
  }
}
