package org.taxlab.ui.compare;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

class CompareIT extends BrowserTest {
  @Test
  void aWorkedComparisonIsDrawnAndItsLinkGivesAnotherVisitorTheSameWords() {
    open("/compare");
    button("Open Targeted against blanket").waitFor();
    assertWorksInEveryLayout("compare-start");
    button("Open Targeted against blanket").press("Enter");
    waitUntilDone();
    assertWorksInEveryLayout("compare");
    for (String tab : new String[] {"trajectories", "densities", "numbers"}) {
      page.click("#tab-" + tab);
      page.locator("[role=tabpanel][aria-labelledby=tab-" + tab + "]").waitFor();
      assertAccessible();
      screenshot("compare-" + tab);
    }

    page.click("#share");
    page.waitForFunction("document.querySelector('#share-link input')?.value.includes('/s/')");
    Page visitor = newVisitor();
    visitor.navigate(page.inputValue("#share-link input"));
    waitUntilDone(visitor, "run-status");
    assertThat(visitor.textContent("#findings")).isEqualTo(page.textContent("#findings"));
  }

  @Test
  void workSurvivesAReloadBackAndAnotherComparison() {
    open("/compare");
    page.click("#baseline-from-workbench");
    page.locator("#reform-from-copy").waitFor();
    screenshot("compare-no-reform");
    page.click("#reform-from-copy");
    page.fill("#scenario-name input", "<b>Half typed</b>");
    page.fill("#audit-intensity input", "2x");
    page.locator("#audit-intensity[invalid]").waitFor();
    assertAccessible();
    screenshot("compare-editor");

    page.reload();
    page.locator("#audit-intensity[invalid]").waitFor();
    assertThat(page.locator("#audit-intensity input")).hasValue("2x");
    page.fill("#audit-intensity input", "2");
    page.click("#scenario-apply");
    waitForReform();

    button("Workbench: <b>Half").click();
    page.locator("#compare-this").waitFor();
    page.goBack();
    waitForReform();

    page.click("#compare-new");
    button("Open A temporary crackdown").click();
    page.getByText("“Crackdown” raises").waitFor();
    waitUntilDone();
    screenshot("compare-crackdown");
    page.click("#earlier-work");
    button("“Policy comparison”").click();
    waitForReform();

    page.click("#reform-from-library");
    button("Nine classes").click();
    page.getByText("class shares are not compared").waitFor();
    waitUntilDone();
    screenshot("compare-sizes");
  }

  private void waitForReform() {
    page.getByText("“<b>Half typed</b>” raises").waitFor();
    waitUntilDone();
  }

  private Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }
}
