package org.taxlab.ui.charts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.ui.charts.GalleryView.MARKUP;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.BoundingBox;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;
import org.w3c.dom.Document;

class ChartIT extends BrowserTest {

  private Locator plot;
  private Locator bars;
  private Locator heatMap;

  @BeforeEach
  void openGallery() {
    open("/test-gallery");
    plot = page.locator("taxlab-chart").nth(0);
    bars = page.locator("taxlab-chart").nth(1);
    heatMap = page.locator("taxlab-chart").nth(2);
    heatMap.locator("canvas").first().waitFor();
    settle();
  }

  @Test
  void dataTablesHoldTheNumbersThatWereSent() {
    page.locator(".chart-grid button:text-is('Data')").all().forEach(Locator::click);

    assertThat(plot.locator("tbody tr").nth(40).locator("th, td"))
        .hasText(new String[] {"40", "41% to 52%", "46%", "50%"});
    assertThat(bars.locator("tbody td"))
        .hasText(
            new String[] {
              "23,812 (20,000 to 30,000)", "10,000", "−52,400 (−60,000 to −50,000)", "–"
            });
    assertThat(heatMap.locator("tbody tr").last().locator("th, td"))
        .hasText(new String[] {MARKUP, "Not valid: too large", "–", "0.4"});
    assertWorksInEveryLayout("charts");
  }

  @Test
  void markupInNamesStaysText() {
    for (Locator chart : new Locator[] {plot, bars, heatMap}) {
      BoundingBox box = chart.locator(".chart-canvas").boundingBox();
      page.mouse().move(box.x + 160, box.y + 60);
      assertThat(chart.locator(".chart-tooltip")).containsText(MARKUP);
    }
    assertThat(plot.locator(".chart-title")).hasText("Plot " + MARKUP);
    assertThat(plot.locator(".chart-legend")).containsText(MARKUP);
    assertThat(page.locator("b:text-is('x')")).hasCount(0);
  }

  @Test
  void downloadsCarryTheTitleLegendAndCaption() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(save("SVG").toFile());
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("Plot " + MARKUP, "90% of paths", "Equilibrium", "Reform", "Time (model units)")
        .contains("“" + MARKUP + "”", "audit intensity γ = ", "seed 1", "Source: Tax Evasion Lab");
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();

    Path png = save("PNG");
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(png).hasFileName("plot-b-x-b-a-b.png");
    assertThat(image.getWidth()).isEqualTo(1800);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
  }

  @Test
  void clickingOrPressingAPointReportsItsPosition() {
    Locator canvas = heatMap.locator(".chart-canvas");
    canvas.click(new Locator.ClickOptions().setPosition(canvas.boundingBox().width - 80, 40));
    assertThat(page.locator("#clicked")).hasText("Point[column=2, row=1]");

    plot.locator("button:text-is('Data')").press("Enter");
    plot.locator("tbody button").nth(7).press("Enter");
    assertThat(page.locator("#clicked")).hasText("Point[column=7, row=0]");
  }

  @Test
  void anUpdateSendsOnlyChangedLayersAndKeepsTheCanvas() {
    plot.locator("canvas").first().evaluate("canvas => canvas.id = 'kept'");
    plot.locator("button:text-is('Data')").click();

    Response answer = page.waitForResponse("**/*v-r=uidl*", () -> page.getByText("Change").click());

    assertThat(plot.locator("tbody tr").first()).containsText("25%");
    assertThat(answer.text()).contains("90% of paths").doesNotContain("Equilibrium", "Flow");
    assertThat(page.locator("#kept")).isVisible();
  }

  @Test
  void theCursorStandsAtItsTime() {
    page.getByText("Cursor").click();
    assertThat(plot.locator(".chart-cursor")).isVisible();

    BoundingBox cursor = plot.locator(".chart-cursor").boundingBox();
    page.mouse().move(cursor.x + 1, cursor.y + 50);
    String heading = plot.locator(".chart-tooltip strong").textContent();
    assertThat(Double.parseDouble(heading.replaceAll(".*: ", ""))).isCloseTo(50, within(1.0));
  }

  @Test
  void aChartIsDrawnOnlyOnceInViewAndFreedOnRemoval() {
    Locator below = page.locator("taxlab-chart").last();
    settle();
    assertThat(below.locator("canvas")).hasCount(0);
    below.scrollIntoViewIfNeeded();
    assertThat(below.locator("canvas").first()).isVisible();

    plot.evaluate("chart => { window.removed = chart }");
    page.getByText("Remove").click();
    page.waitForFunction("!removed.isConnected && !removed.querySelector('canvas')");
  }

  private Path save(String format) {
    Download download =
        page.waitForDownload(() -> plot.locator("button:text-is('" + format + "')").click());
    Path file = Path.of("target/screenshots", download.suggestedFilename());
    download.saveAs(file);
    return file;
  }
}
