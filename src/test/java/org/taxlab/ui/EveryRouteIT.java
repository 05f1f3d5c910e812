package org.taxlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each screen as a visitor first finds it. The screens' own tests check their other states. */
class EveryRouteIT extends BrowserTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/paper",
        "/paper/densities",
        "/compare",
        "/explore",
        "/country",
        "/play",
        "/teach",
        "/teach/2222222",
        "/c",
        "/library",
        "/about",
        "/s/dead-link",
        "/no-such-page"
      })
  void worksAtEveryWidthInLightAndDark(String route) {
    open(route);
    page.waitForFunction(
        """
        ![...document.querySelectorAll('.run-bar[data-state=running], taxlab-chart:not([data-frame])')]
          .some(unfinished => unfinished.checkVisibility())
        """);

    assertThat(page.locator("h1").count()).as("top-level headings").isEqualTo(1);
    assertThat(page.title()).endsWith("Tax Evasion Lab");
    assertWorksInEveryLayout("route" + route.replace('/', '-'));
  }
}
