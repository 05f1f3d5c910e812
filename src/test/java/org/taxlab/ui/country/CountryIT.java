package org.taxlab.ui.country;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

class CountryIT extends BrowserTest {
  @Test
  void theUkExampleLeadsFromItsTableToABriefThatCarriesTheFitsUncertainty() {
    open("/country");
    page.click("#country-example-1");
    next("add a history");
    next("try a reform");
    next("check that it holds");
    assertThat(page.locator("#explore-draws")).containsText("joint draws");
    next("download the brief");
    Download file = page.waitForDownload(() -> page.click("#country-brief"));
    assertThat(page.locator("#country-own-4")).isEnabled();
    Path saved = Path.of("target/screenshots/brief.html").toAbsolutePath();
    file.saveAs(saved);

    page.navigate(saved.toUri().toString());
    assertThat(page.locator("#answer h3"))
        .hasText(
            new String[] {"What the reform changes", "Whether it holds", "The history behind it"});
    for (String said : List.of("£", "2044", "no figures on audits", "both sides discounted")) {
      assertThat(page.locator("#answer")).containsText(said);
    }
    for (String said :
        List.of("Table 3.3", "joint draws", "fines deter nobody", "covers all taxes")) {
      assertThat(page.locator("#basis")).containsText(said);
    }
    assertAccessible();
  }

  private void next(String step) {
    page.locator("#next-step").getByText("Next step: " + step).click();
  }
}
