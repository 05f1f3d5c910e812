package org.taxlab.ui.compare;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.WaitForSelectorState.DETACHED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.taxlab.analysis.Compared.SMALL;
import static org.taxlab.analysis.Compared.comparison;
import static org.taxlab.analysis.Compared.withIntensity;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Scenario;
import org.taxlab.ui.BrowserTest;
import org.taxlab.ui.form.RandomScenarios;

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
    open("/about");
    page.locator("nav").getByText("Compare").click();
    page.click("#baseline-from-workbench");
    page.locator("#reform-from-copy").waitFor();
    screenshot("compare-no-reform");
    page.click("#reform-from-copy");
    page.fill("#scenario-name input", "<b>Half typed</b>");
    page.fill("#audit-intensity input", "2x");
    page.locator("#audit-intensity[invalid]").waitFor();
    assertAccessible();
    screenshot("compare-editor");

    goBackFrom("/compare");
    page.locator("#scenario-apply").waitFor(new Locator.WaitForOptions().setState(DETACHED));
    goForwardFrom("/about");
    page.locator("#audit-intensity[invalid]").waitFor();
    page.reload();
    page.locator("#audit-intensity[invalid]").waitFor();
    assertThat(page.locator("#audit-intensity input")).hasValue("2x");
    page.fill("#audit-intensity input", "2");
    page.click("#scenario-apply");
    waitForReform();

    button("Workbench: <b>Half").click();
    page.locator("#compare-this").waitFor();
    goBackFrom("/");
    waitForReform();

    page.click("#compare-new");
    button("Open A temporary crackdown").click();
    page.getByText("“Crackdown” raises").waitFor();
    waitUntilDone();
    screenshot("compare-crackdown");
    page.click("#earlier-work");
    button("“Policy comparison”").click();
    waitForReform();

    button("Workbench: <b>Half").click();
    page.fill("#audit-intensity input", "3");
    page.click("#compare-this");
    page.getByText("Audit intensity γ is 3 instead of 2").waitFor();
    button("Bring it back").click();
    waitForReform();

    page.click("#reform-from-library");
    button("Nine classes").click();
    page.getByText("class shares are not compared").waitFor();
    waitUntilDone();
    screenshot("compare-sizes");
  }

  @Test
  void aLargeEconomyStreamsCanBeCancelledAndGetsAPickerOfClasses() {
    Scenario large =
        RandomScenarios.of(1, 25, 4)
            .withName("Large")
            .withAudit(SMALL.audit())
            .withImitation(SMALL.imitation())
            .withChanges(List.of())
            .withRun(SMALL.run());
    Comparison comparison = comparison(large, withIntensity(large, 2).withName("More audits"));
    openStored(comparison);
    waitUntilDone();
    page.click("#compare-topic");
    page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("Class shares")).click();
    page.locator("#compare-series").waitFor();
    assertThat(page.locator("taxlab-chart")).hasCount(6);
    assertAccessible();
    screenshot("compare-large");

    Scenario slow = SMALL.withRun(SMALL.run().withPaths(300_000));
    openStored(comparison(slow, withIntensity(slow, 2)));
    page.locator("#findings .headline").waitFor();
    page.click("#cancel");
    page.locator("#run").waitFor();
    assertThat(page.locator("#findings")).not().containsText("300,000 pairs");
    assertThat(page.locator(".compare-status vaadin-menu-bar-button").first())
        .hasAttribute("disabled", "");
    screenshot("compare-cancelled");
  }

  /** Opens the screen as if this tab had been working on the comparison. */
  private void openStored(Comparison comparison) {
    open("/about");
    page.evaluate(
        "fields => sessionStorage.setItem('taxlab.comparison', JSON.stringify({ fields }))",
        new Work(comparison, comparison, null).toDraft());
    open("/compare");
  }

  private void waitForReform() {
    page.getByText("“<b>Half typed</b>” raises").waitFor();
    waitUntilDone();
  }

  private Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }
}
