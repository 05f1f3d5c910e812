package org.taxlab.ui.compare;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

class ReformsFollowIT extends BrowserTest {
  private static final Pattern GAIN = Pattern.compile("net revenue is [\\d.]+% higher");

  /** The extra audits turn a surplus into a deficit, which no percentage can describe. */
  private static final Pattern LOSS =
      Pattern.compile("net revenue is [\\d.]+ lower \\(-[\\d.]+ instead of [\\d.]+\\)");

  @Test
  void aCostSetAfterACrackdownWasAddedReachesItAndNoSlipLosesTheWork() {
    open("/compare");
    page.click("#baseline-from-workbench");
    page.click("#reform-from-copy");
    page.locator(".compare-dialog").getByText("Timed reforms").click();
    button("Add crackdown").click();
    page.keyboard().press("Escape");
    page.click("#dialog-keep");
    page.click("#scenario-apply");
    Locator reform = page.locator(".compare-scenario.variant-1");
    Locator findings = page.locator("#findings");
    assertThat(reform.locator(".compare-name")).containsText("Audit intensity ×");
    waitUntilDone();
    assertThat(findings).containsText(GAIN);

    button("Edit").first().click();
    page.getByText("More on audits").click();
    page.fill("#audit-cost input", "0.02");
    page.click("#scenario-apply");
    assertThat(page.locator("#followed"))
        .containsText(Pattern.compile("from 0 to 0.02\\. “.*” follows\\."));
    assertThat(findings).containsText(LOSS);
    assertThat(reform).not().containsText("cost");
    assertThat(page.locator("#what-differs")).not().containsText("cost");
    waitUntilDone();
    assertAccessible();

    page.keyboard().press("Control+z");
    assertThat(findings).containsText(GAIN);
    page.keyboard().press("Control+y");
    assertThat(findings).containsText(LOSS);

    Page later = page.context().newPage();
    String address = page.url();
    page.close();
    page = later;
    page.navigate(address);
    button("Bring it back").click();
    assertThat(page.locator("#findings")).containsText(LOSS);
    page.click("#reset");
    assertThat(page.locator(".compare-scenario")).hasCount(1);
  }

  private Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }
}
