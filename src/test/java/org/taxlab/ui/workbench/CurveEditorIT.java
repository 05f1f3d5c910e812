package org.taxlab.ui.workbench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

class CurveEditorIT extends BrowserTest {
  @Test
  void aCurveIsDrawnByKeyboardAndMouseAndSurvivesUndoAndAReload() {
    open("/");
    waitUntilDone();
    WorkbenchPage workbench = new WorkbenchPage(page);
    workbench.unfold("More on audits");
    page.getByText("Audit harder when compliance is below").click();
    Locator points = page.locator(".curve-point");
    Locator threshold = workbench.field("audit-response-threshold");
    assertThat(points).hasCount(4);

    points.nth(1).press("Shift+ArrowLeft");
    assertThat(threshold).hasValue("0.4");
    points.nth(2).hover();
    settle();
    BoundingBox plot = page.locator(".curve-plot").boundingBox();
    page.mouse().down();
    page.mouse().move(plot.x + 0.7 * plot.width, plot.y + 0.5 * plot.height);
    page.mouse().up();
    assertThat(threshold).hasValue(Pattern.compile("^0\\.(69|7|71)$"));
    page.keyboard().press("Control+z");
    assertThat(threshold).hasValue("0.4");
    assertThat(points.nth(2))
        .hasAttribute("aria-valuetext", "25% of the full rate at 40% compliance");

    workbench.button("Add point").click();
    assertThat(page.getByLabel("My own curve")).isChecked();
    points.nth(1).press("Delete");
    assertThat(points).hasCount(4);
    points.nth(0).press("ArrowDown");
    workbench.unfold("Type the points");
    assertThat(page.locator("#audit-response textarea"))
        .hasValue("0: 0.99; 0.4: 0.25; 0.7: 0.25; 1: 0.25");
    waitUntilDone();
    assertAccessible();

    page.reload();
    page.getByText("with a response curve").click();
    assertThat(points.nth(0))
        .hasAttribute("aria-valuetext", "99% of the full rate at 0% compliance");
  }
}
