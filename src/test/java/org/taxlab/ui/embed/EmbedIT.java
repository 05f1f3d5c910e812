package org.taxlab.ui.embed;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.BrowserTest;

/**
 * The app is at 127.0.0.1 and the course page at localhost, which a browser takes for two sites.
 */
class EmbedIT extends BrowserTest {

  private HttpServer courseSite;

  @AfterEach
  void closeCourseSite() {
    if (courseSite != null) {
      courseSite.stop(0);
    }
  }

  @Test
  void aCoursePageShowsALinkUntilItIsWithdrawn() throws IOException {
    Page lecturer = page;
    open("/");
    waitUntilDone();
    String headline = page.locator("#headline").textContent();
    page.locator("#share").click();
    page.getByText("Embed in another page").click();
    page.locator(".embed-panel").getByLabel("Tax gap").check();
    page.locator(".embed-panel").getByLabel("Imitation frequency η").check();
    Locator code = page.locator("#embed-code textarea");
    assertThat(code).hasValue(Pattern.compile("src=\"http.*taxGap.*imitation.intensity"));
    assertAccessible();
    String course = serve(code.inputValue());
    String preview = page.locator("#embed-preview").getAttribute("href");
    button("Close").click();
    page.locator("#audit-intensity input").fill("3");
    page.locator("#audit-intensity input").press("Tab");
    assertThat(page.locator("#change-effect")).containsText("It raises");
    waitUntilDone();
    String effect = page.locator("#change-effect").textContent();
    String movedHeadline = page.locator("#headline").textContent();
    Assertions.assertThat(movedHeadline).isNotEqualTo(headline);

    Page student = newVisitor();
    page = student;
    blockThirdPartyCookies();
    page.navigate(course);
    FrameLocator embed = page.frameLocator("iframe");
    assertThat(embed.locator(".headline")).hasText(headline);
    assertThat(embed.locator(".chart-title")).hasText(new String[] {"Compliant share", "Tax gap"});
    assertThat(embed.locator("taxlab-chart canvas").first()).isVisible();
    Assertions.assertThat(
            embed
                .locator("body")
                .evaluate(
                    "() => { document.cookie = 'a=b; SameSite=None; Secure'; return document.cookie }"))
        .as("a cookie that the frame tries to set")
        .isEqualTo("");

    refuseOnce();
    Locator slider = embed.getByLabel("Audit intensity γ");
    slider.fill("0.5");
    assertThat(embed.locator("#embed-status")).containsText("busy");
    slider.fill("3");
    assertThat(embed.locator("#change-effect")).containsText(effect);
    assertThat(embed.locator(".headline")).hasText(movedHeadline);
    Assertions.assertThat(page.context().cookies()).isEmpty();

    Page lab = page.waitForPopup(() -> embed.locator("#open-lab").click());
    assertThat(lab.locator("#audit-intensity input")).hasValue("3");

    page = lecturer;
    open("/library");
    button("Correct: ").click();
    assertThat(page.getByText("Save the corrected scenario first")).isVisible();
    assertAccessible();
    button("Cancel").click();
    waitUntilDialogsAreGone();
    button("Withdraw: ").click();
    assertAccessible();
    Page previewed = page.context().newPage();
    page = previewed;
    page.navigate(url("/" + preview));
    page.getByLabel("Audit intensity γ").fill("3");
    assertThat(page.locator("#change-effect")).containsText(effect);
    assertWorksInEveryLayout("embed");
    lecturer.locator("#link-withdraw").click();
    assertThat(lecturer.locator("#shared-links")).isHidden();

    slider.fill("2");
    assertThat(embed.locator("h1")).hasText("This link was withdrawn");
    page.reload();
    assertAccessible();
    consoleProblems.removeIf(
        problem -> problem.matches(".*(host: " + course + "|status of (429|410)).*"));
  }

  private Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }

  private void refuseOnce() {
    page.route(
        Pattern.compile("/frame\\?"),
        route ->
            route.fulfill(
                new Route.FulfillOptions().setStatus(429).setHeaders(Map.of("Retry-After", "1"))),
        new Page.RouteOptions().setTimes(1));
  }

  private void blockThirdPartyCookies() {
    JsonObject controls = new JsonObject();
    List.of(
            "enableThirdPartyCookieRestriction",
            "disableThirdPartyCookieMetadata",
            "disableThirdPartyCookieHeuristics")
        .forEach(control -> controls.addProperty(control, true));
    var browser = page.context().newCDPSession(page);
    browser.send("Network.enable");
    browser.send("Network.setCookieControls", controls);
  }

  private String serve(String snippet) throws IOException {
    byte[] html =
        ("<!doctype html><title>Course</title><link rel=icon href=data:,>" + snippet)
            .getBytes(UTF_8);
    courseSite = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    courseSite.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
            exchange.sendResponseHeaders(200, html.length);
            exchange.getResponseBody().write(html);
          }
        });
    courseSite.start();
    return "http://localhost:" + courseSite.getAddress().getPort() + "/";
  }
}
