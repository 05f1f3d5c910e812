package org.taxlab.ui.shell;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

/** Back, pressed while a slow computer is still busy with the screen that has just opened. */
class BackButtonIT extends BrowserTest {

  private static final String BACK_AS_THE_ADDRESS_CHANGES =
      """
      () => {
        const pushState = history.pushState;
        history.pushState = (...entry) => {
          history.pushState = pushState;
          history.pushState(...entry);
          history.back();
          for (const end = performance.now() + 200; performance.now() < end; );
          addEventListener('popstate', () => (window.wentBack = true));
        };
      }
      """;

  @Test
  void returnsFromAScreenThatAButtonOpened() {
    open("/library");
    page.evaluate(BACK_AS_THE_ADDRESS_CHANGES);

    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Open: Nine")).click();

    assertBackInTheLibraryWithAWayForward();
  }

  @Test
  void returnsFromAScreenThatALinkOpened() {
    open("/library");
    page.evaluate(BACK_AS_THE_ADDRESS_CHANGES);

    page.locator("nav").getByText("Workbench").click();

    assertBackInTheLibraryWithAWayForward();
  }

  private void assertBackInTheLibraryWithAWayForward() {
    page.waitForFunction("window.wentBack");
    page.locator("#saved-items").waitFor();
    assertThat(page).hasURL(url("/library"));
    goForwardFrom("/library");
    waitUntilDone();
    assertThat(page).hasURL(url("/"));
  }
}
