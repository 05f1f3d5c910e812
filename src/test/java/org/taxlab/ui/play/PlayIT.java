package org.taxlab.ui.play;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions.IsInViewportOptions;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

class PlayIT extends BrowserTest {

  @Test
  void aStudentPlaysAWholeGameOnAPhone() {
    page.setViewportSize(390, 750);
    open("/no/such/page");
    page.getByLabel("Menu").click();
    assertAccessible();
    page.locator("nav").getByText("Play").click();
    assertThat(page.locator("nav")).isHidden();
    page.locator("#play-start").click();

    page.locator("#play-move-20").dblclick();
    assertThat(page.locator("#play-news")).containsText("You ordered 20 audits");
    assertThat(page.locator("#play-news")).isFocused();
    assertANewButtonIsVeiled();
    page.waitForURL(url("/play/paper"));
    waitUntilAnswered();
    page.reload();
    assertThat(page.locator("#play-round")).hasText("2 of 10");
    assertThat(page.locator("#play-left")).hasText("80 of 100");
    settle();
    for (String part : List.of("#play-left", "taxlab-chart", "#play-move-0", "#play-move-40")) {
      assertThat(page.locator(part)).isInViewport(new IsInViewportOptions().setRatio(1));
    }
    assertWorksInEveryLayout("play-round");

    page.setViewportSize(390, 750);
    for (int round = 2; round <= 10; round++) {
      assertThat(page.locator("#play-round")).hasText(round + " of 10");
      page.locator(round < 10 ? "#play-move-10" : "#play-move-0").press("Enter");
    }
    assertThat(page.locator("#play-verdict")).containsText("The best rule averages 61.");
    String score = page.locator("#play-score").textContent();
    page.getByText("Round by round").click();
    assertWorksInEveryLayout("play-verdict");

    page.getByText("All levels").click();
    assertThat(page.locator(".card .play-best")).hasText("Your best score: " + score);
    page.locator("#play-start").click();
    assertThat(page.locator("#play-round")).hasText("1 of 10");
  }

  /** Putting the buttons back makes them new again, so this does not race with the veil's end. */
  private void assertANewButtonIsVeiled() {
    Locator moves = page.locator(".play-moves");
    Object hit =
        moves.evaluate(
            """
            moves => {
              moves.parentNode.insertBefore(moves, moves.nextSibling);
              const { x, y } = moves.firstElementChild.getBoundingClientRect();
              return document.elementFromPoint(x + 20, y + 20).className;
            }
            """);
    Assertions.assertThat(hit).isEqualTo("play-moves");
  }
}
