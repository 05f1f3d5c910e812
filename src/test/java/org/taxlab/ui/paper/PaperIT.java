package org.taxlab.ui.paper;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

class PaperIT extends BrowserTest {

  @Test
  void theKeyboardWalksThroughEveryStop() {
    open("/paper");
    for (Stop stop : Tour.STOPS) {
      assertThat(page.locator("h2")).containsText(stop.title());
      assertThat(page.locator("h2")).isInViewport();
      waitUntilDone();
      assertThat(page.locator(".katex")).hasCount(stop.equations().size());
      assertThat(page.locator("taxlab-chart canvas").first()).isAttached();
      if (Boolean.getBoolean("screenshots")) {
        screenshot("paper-" + stop.slug());
      }
      if (page.locator("#next").count() > 0) {
        page.locator("#next").press("Enter");
        assertThat(page.locator("#main")).isFocused();
      }
    }

    goBackFrom("/" + Tour.addressOf(Tour.STOPS.get(Tour.STOPS.size() - 1)));
    assertThat(page.locator("h2")).containsText(Tour.STOPS.get(Tour.STOPS.size() - 2).title());
  }

  @Test
  void anUnknownStopIsNotFound() {
    open("/paper/no-such-stop");

    assertThat(page.locator("h1")).hasText("Page not found");
  }
}
