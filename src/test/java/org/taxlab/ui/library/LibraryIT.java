package org.taxlab.ui.library;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

class LibraryIT extends BrowserTest {

  private static final String NAME = "<b>x</b> =1+1";

  @Test
  void savesManagesAndRestoresByKeyboard() {
    open("/");
    waitUntilDone();
    saveAs(NAME);
    page.locator("#save").press("Enter");
    assertThat(page.locator("#library-confirm")).hasText("Save changes");
    check("library-save");

    open("/library");
    button("Duplicate: " + NAME).press("Enter");
    assertThat(button("Open: " + NAME + " (2)")).isFocused();
    button("Delete: " + NAME).press("Enter");
    assertThat(button("Undo: " + NAME)).isFocused();
    assertWorksInEveryLayout("library");
    page.keyboard().press("Enter");
    assertThat(button("Open: " + NAME)).isVisible();
    button("Rename: " + NAME + " (2)").press("Enter");
    typeName("Renamed");
    assertThat(button("Open: Renamed")).isFocused();
    Path file = page.waitForDownload(() -> page.locator("#library-download").press("Enter")).path();
    Assertions.assertThat(page.evaluate("document.cookie")).isEqualTo("");

    page = newVisitor();
    open("/library");
    assertThat(page.locator("#saved-items")).containsText("Nothing saved yet");
    page.locator("#library-restore").press("Enter");
    page.locator("input[type=file]").setInputFiles(Path.of("LICENSE"));
    assertThat(page.locator(".library-alert")).containsText("must be valid JSON");
    check("library-restore");
    page.locator("input[type=file]").setInputFiles(file);
    assertThat(page.locator("#saved-items h3")).hasText(new String[] {"Renamed", NAME});
  }

  @Test
  void linkGivesAnotherVisitorTheSameNumbers() {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    open("/");
    waitUntilDone();
    page.locator("#audit-intensity input").fill("2.75");
    page.locator("#audit-intensity input").press("Tab");
    page.locator("#share").click();
    assertThat(page.locator("#share-link input"))
        .hasValue(Pattern.compile("^http.*/s/[0-9a-f]{32}$"));
    assertThat(page.locator("#share-link")).containsText("works only on this computer");
    page.locator("#share-link-copy").click();
    assertThat(page.locator("#share-link")).containsText("Copied.");
    check("library-share");
    String link = (String) page.evaluate("navigator.clipboard.readText()");
    waitUntilDone();
    String numbers = page.locator(".headline").textContent();

    page = newVisitor();
    page.navigate(link);
    assertThat(page.locator("#audit-intensity input")).hasValue("2.75");
    waitUntilDone();
    assertThat(page.locator(".headline")).hasText(numbers);
    check("library-shared");

    page.navigate(link.substring(0, link.length() - 1));
    assertThat(page.getByText("This link leads nowhere")).isVisible();
    check("library-dead-link");
  }

  @Test
  void aLibraryIsCarriedOnceAndOnlyWhenTheReceiverSaysSo() {
    open("/");
    saveAs(NAME);
    open("/library");
    button("Share: " + NAME).click();
    button("Close").click();
    waitUntilDialogsAreGone();
    page.locator("#library-carry").click();
    page.locator("#carry-links input").check();
    page.locator("#carry-make").click();
    assertThat(page.locator(".qr-code img")).isVisible();
    check("library-carry");
    String link = page.locator("#carry-link input").inputValue();
    assertThat(page.locator(".qr-code img")).hasAttribute("alt", "QR code of " + link);
    page.navigate(link);
    assertThat(page.getByText("This browser made the link")).isVisible();

    page = newVisitor();
    page.navigate(link);
    assertThat(page.locator(".carry-question li"))
        .containsText(new String[] {NAME, "1 share link"});
    check("library-carried");
    open("/library");
    assertThat(page.locator("#saved-items")).containsText("Nothing saved yet");
    page.navigate(link);
    page.locator("#carry-accept").click();
    assertThat(page.locator("#saved-items h3")).hasText(NAME);
    assertThat(page.locator("#shared-links h3")).hasText(NAME);
    check("library-links");
    page.navigate(link);
    assertThat(page.getByText("This link does not work")).isVisible();
    check("library-carry-used");
  }

  private void saveAs(String name) {
    page.locator("#save").press("Enter");
    typeName(name);
    assertThat(page.getByText("Saved “" + name + "”")).isVisible();
  }

  private void typeName(String name) {
    assertThat(page.locator("#library-name input")).isFocused();
    page.keyboard().press("ControlOrMeta+a");
    page.keyboard().type(name);
    page.keyboard().press("Enter");
    waitUntilDialogsAreGone();
  }

  private Locator button(String label) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(label).setExact(true));
  }

  private void check(String state) {
    assertAccessible();
    if (Boolean.getBoolean("screenshots")) {
      page.screenshot(
          new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", state + ".png")));
    }
  }
}
