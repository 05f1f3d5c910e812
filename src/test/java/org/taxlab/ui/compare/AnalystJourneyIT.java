package org.taxlab.ui.compare;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.taxlab.questions.Question;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.ui.BrowserTest;
import org.taxlab.ui.download.AnswerFile;

class AnalystJourneyIT extends BrowserTest {
  @Test
  void anAnalystImportsCalibratesComparesTwoPoliciesAndDownloadsTheReport() {
    open("/");
    waitUntilDone();
    page.click("#import");
    page.setInputFiles("vaadin-upload input[type=file]", Path.of("examples/classes.csv"));
    page.locator("#import-preview").getByText("4 classes").waitFor();

    page.uncheck("#import-accounts input");
    page.click("#import-calibrate");
    page.getByText("Where the classes settle").waitFor();
    page.check("#calibration-fit input");
    page.fill("#calibration-share input", "70%");
    page.getByText("70% mean compliance").waitFor();
    assertWorksInEveryLayout("calibration");
    page.click("#calibration-accept");
    page.locator("h1", new Page.LocatorOptions().setHasText("classes")).waitFor();

    page.click("#compare-this");
    addReform("More audits", "audit-intensity", "10");
    addReform("Deeper audits", "audit-effectiveness", "20%");
    page.getByText("“Deeper audits” raises mean compliance").waitFor();
    waitUntilDone();
    page.getByRole(AriaRole.MENUITEM).getByText("Download").click();
    Download report = page.waitForDownload(() -> page.getByText(AnswerFile.REPORT.label()).click());
    assertThat(report.suggestedFilename()).endsWith(".html");
    Path saved = Path.of("target/screenshots/report.html").toAbsolutePath();
    report.saveAs(saved);

    page.navigate(saved.toUri().toString());
    assertThat(page.locator(".finding")).hasCount(2);
    assertThat(page.locator(".finding").first()).containsText("“More audits” raises");
    assertWorksInEveryLayout("report");
    page.pdf(new Page.PdfOptions().setFormat("A4").setPath(saved.resolveSibling("report.pdf")));
    Question compared = QuestionJson.read(page.locator("#file").textContent());
    Equilibrium rest = Equilibrium.of(compared.scenario());
    assertThat(rest.state().rowSum(3)).as("the table's top 5%").isCloseTo(0.05, within(1e-8));
    assertThat(rest.state().columnSum(0)).isCloseTo(0.7, within(1e-8));
  }

  private void addReform(String name, String field, String value) {
    page.click("#reform-from-copy");
    page.fill("#scenario-name input", name);
    page.fill("#" + field + " input", value);
    page.click("#scenario-apply");
    page.locator("#what-differs").getByText(name).waitFor();
  }
}
