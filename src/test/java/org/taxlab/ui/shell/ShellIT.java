package org.taxlab.ui.shell;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

class ShellIT extends BrowserTest {

  @Test
  void theThemeFollowsTheSystemUntilChosenAndSurvivesAReload() {
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    open("/about");
    assertThat(page.locator("html")).hasAttribute("theme", "dark");

    page.getByLabel("Dark theme").press("Enter");
    page.reload();

    assertThat(page.getByLabel("Dark theme")).hasAttribute("aria-pressed", "false");
    assertThat(page.locator("html")).hasAttribute("theme", "light");
  }

  @Test
  void theFirstTabStopSkipsToTheContent() {
    open("/about");

    page.keyboard().press("Tab");
    assertThat(page.getByText("Skip to content")).isInViewport();
    page.keyboard().press("Enter");

    assertThat(page.locator("#main")).isFocused();
  }

  @Test
  void aLinkToTheGlossaryScrollsToIt() {
    page.setViewportSize(390, 700);
    open("/about#" + Glossary.ANCHOR);

    assertThat(page.locator("h2:text-is('Glossary')")).isInViewport();
  }

  @Test
  void aLinkWithinTheAppScrollsToItsSectionHoweverLateTheAddressFollows() {
    page.setViewportSize(390, 700);
    open("/library");
    page.evaluate(
        """
        anchor => {
          const link = document.querySelector('nav a[href$=about]');
          link.href += '#' + anchor;
          const busy = () => { for (const end = performance.now() + 200; performance.now() < end; ); };
          addEventListener('screen-opened', busy);
          link.click();
        }
        """,
        Glossary.ANCHOR);

    assertThat(page.locator("h2:text-is('Glossary')")).isInViewport();
  }

  @Test
  void aDeadAddressOffersAWayOnWithoutReloading() {
    open("/no/such/page");
    assertThat(page.locator("h1")).hasText("Page not found");
    page.evaluate("document.body.id = 'same-page'");

    page.locator("nav").getByText("About").click();

    assertThat(page.locator("#same-page h1")).hasText("About the model");
    assertThat(page).hasTitle("About the model" + MainLayout.TITLE_SUFFIX);
    assertThat(page.locator(".katex")).hasCount(3);
  }

  @Test
  void aScreenThatFailsShowsNoTechnicalDetail() {
    open("/test-broken");

    assertThat(page.locator("h1")).hasText("Something went wrong");
    assertThat(page.locator("body")).not().containsText(BrokenView.CAUSE);
  }
}
