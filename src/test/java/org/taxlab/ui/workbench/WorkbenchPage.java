package org.taxlab.ui.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;

/** What a user sees of, and does to, the workbench in one browser tab. */
record WorkbenchPage(Page tab) {

  Locator field(String id) {
    return tab.locator("#" + id + " input");
  }

  Locator byId(String id) {
    return tab.locator("#" + id);
  }

  Locator button(String name) {
    return tab.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  void unfold(String title) {
    tab.locator("vaadin-details-summary").getByText(title).first().click();
  }

  /** Waits for a finished run whose headline holds this regular expression. */
  void awaitOutcome(String headline) {
    assertThat(byId("headline")).containsText(Pattern.compile(headline));
    assertThat(byId("run-status")).containsText(Pattern.compile("^Done"));
  }

  /** Asks for more paths than any machine computes before the test acts, and waits for some. */
  void startLongRun() {
    unfold("Simulation");
    field("run-paths").fill("1000000");
    assertThat(byId("basis")).containsText("of 1,000,000");
  }
}
