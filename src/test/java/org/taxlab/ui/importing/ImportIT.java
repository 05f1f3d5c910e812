package org.taxlab.ui.importing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taxlab.io.table.TableFile;
import org.taxlab.io.table.Tables;
import org.taxlab.ui.BrowserTest;

class ImportIT extends BrowserTest {
  @BeforeEach
  void openDialog() {
    open("/library");
    page.click("#import");
    page.locator("#import-paste").waitFor();
  }

  @Test
  void uploadedTableIsPreviewedAndRunsInTheWorkbench() {
    assertWorksInEveryLayout("import-start");

    upload("tax-office.csv", Tables.TAX_OFFICE.getBytes(UTF_16));
    shown("4 classes").waitFor();
    assertWorksInEveryLayout("import-table");

    page.locator("#import-table vaadin-checkbox:visible").first().click();
    shown("Row 3 is a total").waitFor();
    assertThat(page.locator("#import-rows input")).hasValue("3-5, 7, 9");
    assertAccessible();
    screenshot("import-refused");

    page.fill("#import-rows input", "5, 7, 9");
    shown("3 classes").waitFor();
    page.locator("#import-confirm").press("Enter");
    page.locator("h1").getByText("tax-office").waitFor();
    waitUntilDone();
  }

  @Test
  void wrongFilesAreRefusedAndALargeTableCanBeSearched() {
    upload("report.pdf", "%PDF-1.7".getBytes(UTF_8));
    page.getByText("The file is a PDF document").waitFor();
    screenshot("import-wrong-file");
    upload("huge.csv", new byte[TableFile.MAX_BYTES + 1]);
    page.getByText("one file of at most 10 MB").waitFor();

    String filler = "other_households,some_group,1999,1.0,2.0,3.0,1.0,5.0\n".repeat(60_000);
    upload("budget-office.csv", (Tables.BUDGET_OFFICE + filler + "é").getBytes(ISO_8859_1));
    page.getByText("read as Windows-1252").waitFor();
    shown("must be narrowed to one group").first().waitFor();
    page.fill("#import-find input", "2019 _third");
    page.locator("#import-table")
        .getByText("other_households")
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
    page.fill("#import-rows input", "5,7,9");
    shown("3 classes").waitFor();
    screenshot("import-search");
  }

  private Locator shown(String text) {
    return page.locator("#import-preview").getByText(text);
  }

  private void upload(String name, byte[] content) {
    page.locator(".import-source input[type=file]")
        .setInputFiles(new FilePayload(name, "application/octet-stream", content));
  }
}
