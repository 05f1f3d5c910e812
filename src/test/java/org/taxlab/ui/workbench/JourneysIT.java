package org.taxlab.ui.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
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
  void aStudentWhoDoublesAuditsLearnsThatInequalityFallsSlightly() {
    assertThat(page.locator("#main")).not().containsText(Pattern.compile("ODE|Conservation"));
    bench.field("audit-intensity").fill("2");
    bench.awaitOutcome("settles near 59%");
    assertThat(bench.byId("change-effect"))
        .containsText("Your change: audit intensity γ from 1 to 2. It raises compliance by 8.");

    bench.byId("tab-indicators").click();
    assertThat(bench.byId("change-effect"))
        .containsText(
            Pattern.compile(
                "lowers inequality .the Gini coefficient. slightly, by 0.0001.*"
                    + "Its rise from 0.2222 at the start is drift over time"));
    assertThat(chart("Gini coefficient").locator(".chart-legend")).containsText("Reference");
    assertThat(chart("Audits")).containsText("You multiplied γ by 2, but their number by 1.6");
    assertAccessible();

    page.reload();
    assertThat(bench.byId("change-effect")).containsText("γ from 1 to 2. It raises compliance");
    bench.byId("compare-this").click();
    assertThat(page.locator(".compare")).containsText(Pattern.compile("raises.*compliance"));
  }

  @Test
  void aStudentLearnsWhyAuditsAloneEndEvasionThenSavesAndSharesAVariant() throws IOException {
    assertThat(bench.byId("explanation")).containsText("evasion never ends");
    bench.field("imitation-on").uncheck();
    bench.awaitOutcome("rises from 50% to 92%");
    assertThat(bench.byId("explanation")).containsText("evasion dies out");

    bench.field("audit-intensity").fill("5");
    bench.awaitOutcome("98%");
    Download picture = page.waitForDownload(() -> bench.button("SVG: Compliant share").click());
    assertThat(Files.readString(picture.path()))
        .contains(">100%<")
        .doesNotContainPattern(">1[1-9]0%<");

    bench.field("imitation-on").check();
    bench.field("audit-intensity").fill("4");
    bench.field("run-seed").fill("2718");
    bench.byId("save").click();
    bench.field("library-name").fill("Four times the audits");
    bench.byId("library-confirm").click();
    assertThat(page.locator("h1")).hasText("Four times the audits");
    bench.awaitOutcome("settles near 6[6-8]%");
    String caption = page.locator(".chart-summary").last().textContent();
    String numbers = caption.substring(0, caption.indexOf(" Your change"));

    bench.byId("share").click();
    assertThat(bench.field("share-link")).hasValue(Pattern.compile("^http"));
    WorkbenchPage lecturer = new WorkbenchPage(newVisitor());
    lecturer.tab().navigate(bench.field("share-link").inputValue());
    lecturer.awaitOutcome("settles near 6[6-8]%");
    assertThat(lecturer.field("run-seed")).hasValue("2718");
    assertThat(lecturer.tab().locator(".chart-summary").last()).hasText(numbers);

    lecturer.field("audit-intensity").fill("0");
    assertThat(lecturer.byId("change-effect")).containsText("γ from 4 to 0. It lowers compliance");
    lecturer.byId("reset").click();
    assertThat(lecturer.field("audit-intensity")).hasValue("4");

    open("/library");
    assertThat(page.locator("#saved-items").getByText("Four times the audits")).isVisible();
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

  private Locator chart(String title) {
    return page.getByRole(
        AriaRole.FIGURE, new Page.GetByRoleOptions().setName(title).setExact(true));
  }

  private void followLink(String name) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true)).click();
  }

  private void assertFormIsKept() {
    assertThat(bench.field("imitation-strength")).hasValue("25%");
    assertThat(bench.field("audit-intensity")).hasValue("1/2");
  }
}
