package org.taxlab.ui.explore;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;
import org.taxlab.ui.download.AnswerFile;

class ExploreIT extends BrowserTest {

  @Test
  void everyQuestionIsAnsweredAndAccessible() {
    open("/explore");
    for (Exploration.Choice choice : Exploration.CHOICES) {
      String question = choice.offer().id();
      choose(question);
      if (choice.type().takesObservations()) {
        page.locator("#explore-history textarea").fill("t,Compliance\n0,50%\n1,55%\n2,50%\n4,58%");
        page.getByText("Read 4 observations").waitFor();
        page.locator("#run").click();
      }
      waitUntilDone();
      assertThat(page.locator("#explore-answer").textContent()).endsWith(".");
      if (question.equals("sensitivity")) {
        assertWorksInEveryLayout("explore-" + question);
        page.setViewportSize(1440, 900);
      } else {
        screenshot("explore-" + question);
        assertAccessible();
      }
    }
  }

  @Test
  void heatMapFillsInLiveAndCanBeCancelled() {
    open("/explore");
    choose("map");
    field("values1").fill("12");
    field("values2").fill("10");
    field("paths").fill("4000");
    field("paths").press("Enter");

    waitForAnswer("of 120 points");
    String first = page.locator("#explore-answer").textContent();
    page.waitForFunction(
        "first => document.getElementById('explore-answer').textContent !== first", first);
    page.locator("#cancel").click();

    page.locator("#run-status:has-text('Cancelled')").waitFor();
    assertThat(page.locator("#explore-answer").textContent()).contains("of 120 points");
    screenshot("explore-cancelled");
  }

  @Test
  void clickOpensThePointAndBackAndReloadRestoreTheStudy() throws IOException {
    open("/explore");
    field("setting1-to").fill("2");
    field("values1").fill("3");
    field("values1").press("Enter");
    waitForAnswer("from 0 to 2.");
    String answer = page.locator("#explore-answer").textContent();
    settle();

    BoundingBox picture =
        page.locator("taxlab-chart canvas, taxlab-chart svg").first().boundingBox();
    page.mouse().click(picture.x + 0.9 * picture.width, picture.y + picture.height / 2);
    page.getByText("Opened from Explore with audit intensity 2.").waitFor();
    assertThat(page.locator("#audit-intensity input").first()).hasValue("2");

    goBackFrom("/");
    waitForAnswer(answer);
    page.reload();
    waitForAnswer(answer);
    assertThat(field("values1")).hasValue("3");
    assertThat(page.locator("#explore-use-workbench")).isVisible();
    page.locator("#explore-download").click();
    Download csv = page.waitForDownload(() -> page.getByText(AnswerFile.CSV.label()).click());
    assertThat(Files.readAllLines(csv.path()))
        .hasSize(4)
        .last()
        .asString()
        .startsWith("2,compliantShare,0.5");
  }

  @Test
  void keyboardOpensAPointFromTheDataTableAndInvalidOnesAreMarked() {
    open("/explore");
    choose("map");
    field("setting1-from").fill("-2");
    field("values1").fill("4");
    field("values2").fill("3");
    field("values2").press("Enter");
    page.getByText("No valid scenario exists at 3 of 12 points").waitFor();

    page.locator("taxlab-chart").getByText("Data").first().press("Enter");
    screenshot("explore-invalid");
    page.locator("table button").last().press("Enter");

    page.getByText("Opened from Explore with audit intensity 4 and imitation frequency").waitFor();
  }

  @Test
  void startsFromTheWorkbenchAndKeepsAPickedScenario() {
    open("/");
    waitUntilDone();
    page.locator("#audit-intensity input").first().fill("3");
    page.locator("#audit-intensity input").first().press("Tab");
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Explore").setExact(true))
        .click();
    waitForAnswer("from 0 to 12.");

    page.locator("#explore-pick").click();
    page.locator(".library-choices button:has-text('9 classes')").first().click();
    page.locator(".explore-scenario:has-text('9 classes')").waitFor();
    page.reload();

    page.locator(".explore-scenario:has-text('9 classes')").waitFor();
    waitUntilDone();
    screenshot("explore-nine");
    field("paths").fill("many");
    page.locator("#run").click();
    page.getByText("Correct the marked field").waitFor();
    screenshot("explore-mistake");
    assertAccessible();

    open("/");
    waitUntilDone();
    page.locator("#explore-this").click();
    page.locator(".explore-scenario:has-text('As in the workbench')").waitFor();
  }

  @Test
  void aSharedQuestionAndItsFileGiveAnotherVisitorTheSameAnswer() {
    open("/explore");
    choose("time");
    field("level").fill("45%");
    field("level").press("Enter");
    waitForAnswer("45");
    waitUntilDone();
    String answer = page.locator("#explore-answer").textContent();
    page.locator("#explore-download").click();
    Download file = page.waitForDownload(() -> page.getByText(AnswerFile.QUESTION.label()).click());
    page.locator("#share").click();
    page.waitForFunction("document.getElementById('share-link')?.value?.startsWith('http')");
    String link = page.locator("#share-link input").inputValue();

    page = newVisitor();
    page.navigate(link);
    waitForAnswer(answer);
    page.reload();
    waitForAnswer(answer);

    choose("equilibrium");
    waitForAnswer("Gini");
    page.locator("#open-question").click();
    page.locator("vaadin-upload input[type=file]").setInputFiles(file.path());
    waitForAnswer(answer);
  }

  private void choose(String question) {
    page.locator("#run-status:not(:empty)").waitFor();
    page.locator("#question-" + question).press("Enter");
    page.locator("#question-" + question + "[aria-pressed=true]").waitFor();
  }

  private Locator field(String key) {
    return page.locator("#explore-" + key + " input");
  }

  private void waitForAnswer(String text) {
    page.locator("#explore-answer").filter(new Locator.FilterOptions().setHasText(text)).waitFor();
  }
}
