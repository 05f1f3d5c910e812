package org.taxlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/**
 * Drives the real app in {@link Chromium}. All subclasses share one server and one browser, and
 * each test is a new visitor. A test fails if the console shows an error or a warning, or if a page
 * asks another host for anything.
 */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      "taxlab.data-dir=target/test-data/${random.uuid}",
      "taxlab.web.frame-ancestors=http://localhost:*"
    })
public abstract class BrowserTest {

  private static final List<Integer> WIDTHS = List.of(390, 1024, 1920);
  private static final Path AXE = Path.of("frontend/node_modules/axe-core/axe.min.js");

  private static final String ANSWERED =
      "Object.values(window.Vaadin?.Flow?.clients ?? {}).every(client => !client.isActive?.())";
  private static final String ROUTED = "window.routedTo === location.pathname && " + ANSWERED;

  /** {@code -Dslowdown=4} plays a computer four times slower, which brings races to light. */
  private static final int SLOWDOWN = Integer.getInteger("slowdown", 1);

  /** The first tab of the test's first visitor. */
  protected Page page;

  /** What went wrong in the browser so far. A test that expects an entry removes it. */
  protected final List<String> consoleProblems = new ArrayList<>();

  private final List<BrowserContext> visitors = new ArrayList<>();

  @LocalServerPort private int port;

  @BeforeEach
  protected void openBrowser() {
    page = newVisitor();
  }

  @AfterEach
  protected void closeBrowser() {
    List<String> problems = List.copyOf(consoleProblems);
    for (BrowserContext visitor : visitors) {
      // A tab that just vanishes leaves its runs going, at the cost of the tests that follow.
      try (visitor) {
        visitor.pages().forEach(tab -> tab.navigate("about:blank"));
      }
    }
    assertThat(problems).as("problems in the browser's console").isEmpty();
  }

  /** A tab in a browser with cookies of its own. */
  protected Page newVisitor() {
    BrowserContext visitor =
        Chromium.browser()
            .newContext(
                new Browser.NewContextOptions()
                    .setViewportSize(1440, 900)
                    .setLocale("en-GB")
                    .setReducedMotion(ReducedMotion.REDUCE));
    visitor.setDefaultTimeout(Chromium.PATIENCE_MILLIS);
    visitor.addInitScript(
        "addEventListener('vaadin-navigated', () => { window.routedTo = location.pathname })");
    visitor.onConsoleMessage(
        message -> {
          // The page that says "not found" comes with that status, which the browser logs.
          boolean meantToBeMissing =
              message.text().contains("status of 404")
                  && message.location().matches(".*/no[-/]such[-/]page:.*");
          if (List.of("error", "warning").contains(message.type()) && !meantToBeMissing) {
            consoleProblems.add(message.text() + " at " + message.location());
          }
        });
    visitor.onWebError(error -> consoleProblems.add(error.error()));
    visitor.onRequest(
        request -> {
          if (request.url().startsWith("http") && !request.url().startsWith(url("/"))) {
            consoleProblems.add("request to another host: " + request.url());
          }
        });
    visitors.add(visitor);
    Page tab = visitor.newPage();
    if (SLOWDOWN > 1) {
      JsonObject throttling = new JsonObject();
      throttling.addProperty("rate", SLOWDOWN);
      visitor.newCDPSession(tab).send("Emulation.setCPUThrottlingRate", throttling);
    }
    return tab;
  }

  protected String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  protected void open(String path) {
    page.navigate(url(path));
    page.locator("#main > *").first().waitFor();
    waitUntilAnswered();
  }

  /** Waits until the server has answered what the page has sent, and what its answers set off. */
  protected void waitUntilAnswered() {
    page.waitForFunction(ANSWERED);
  }

  protected void goBackFrom(String path) {
    travelFrom(path, page::goBack);
  }

  protected void goForwardFrom(String path) {
    travelFrom(path, page::goForward);
  }

  /**
   * The router changes the address only after the screen. It meets Back by undoing it, asking the
   * server and going back again. A step taken before it has finished starts from the wrong entry.
   */
  private void travelFrom(String path, Runnable step) {
    page.waitForURL(url(path));
    page.waitForFunction(ROUTED);
    page.evaluate("delete window.routedTo");
    step.run();
    page.waitForFunction(ROUTED);
  }

  /** A closed dialog stays in the page while it fades, with the same ids as the next one. */
  protected void waitUntilDialogsAreGone() {
    page.waitForFunction("!document.querySelector('vaadin-dialog-overlay')");
  }

  protected void waitUntilDone() {
    waitUntilDone(page, "run-status");
  }

  /**
   * The last run's "Done" stands until the server has answered, so this waits for both. Typing is
   * sent only after a pause: leave the field first, or wait for the result that it should give.
   */
  protected static void waitUntilDone(Page tab, String statusId) {
    tab.waitForFunction(
        "id => document.getElementById(id)?.textContent.startsWith('Done') && " + ANSWERED,
        statusId);
  }

  /** Saves the whole page as {@code target/screenshots/<name>.png}. */
  protected void screenshot(String name) {
    int width = page.viewportSize().width;
    int height = page.viewportSize().height;
    // Charts draw only once they are in view, so the window grows to hold them all.
    int whole = (Integer) page.evaluate("document.documentElement.scrollHeight");
    page.setViewportSize(width, Math.min(whole, 6000));
    settle();
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    page.setViewportSize(width, height);
  }

  /** Fails on any serious or critical violation of WCAG 2.1 AA that axe-core finds. */
  protected void assertAccessible() {
    assertAccessible("html");
  }

  /** The same, within the elements that this selector finds. */
  protected void assertAccessible(String selector) {
    settle();
    if (!(Boolean) page.evaluate("'axe' in window")) {
      page.evaluate(read(AXE) + ";undefined");
    }
    Object violations =
        page.evaluate(
            """
            async selector => {
              const { violations } = await axe.run(selector, {
                runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
                resultTypes: ['violations'],
                preload: false,
              });
              return violations
                .filter(v => ['serious', 'critical'].includes(v.impact))
                .flatMap(v => v.nodes.map(n => `${v.id}: ${n.html.slice(0, 200)} ${n.failureSummary}`));
            }
            """,
            selector);
    assertThat((List<?>) violations).as("accessibility of %s", describePage()).isEmpty();
  }

  protected void assertNoSidewaysScroll() {
    settle();
    int overflow =
        (Integer)
            page.evaluate(
                "document.documentElement.scrollWidth - document.documentElement.clientWidth");
    assertThat(overflow).as("pixels of overflow on %s", describePage()).isZero();
  }

  /** Checks the page as it stands at phone, tablet and desktop widths, in light and in dark. */
  protected void assertWorksInEveryLayout(String screenshotName) {
    for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
      for (int width : WIDTHS) {
        page.setViewportSize(width, 900);
        if (Boolean.getBoolean("screenshots")) {
          screenshot(screenshotName + "-" + width + (scheme == ColorScheme.DARK ? "-dark" : ""));
        }
        assertNoSidewaysScroll();
        assertAccessible();
      }
    }
  }

  /** Waits until fonts have loaded, fades have ended and every chart in view is drawn. */
  protected void settle() {
    page.waitForFunction(
        """
        async () => {
          await document.fonts.ready;
          for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
          const brief = a => a.playState === 'running' && a.effect.getComputedTiming().endTime <= 1000;
          await Promise.allSettled(document.getAnimations().filter(brief).map(a => a.finished));
          return true;
        }
        """);
    page.waitForFunction(
        "![...document.querySelectorAll('taxlab-chart')].some(chart => chart.awaitsDrawing)");
  }

  private String describePage() {
    return page.url()
        + " at "
        + page.viewportSize().width
        + " px, theme "
        + page.evaluate("document.documentElement.getAttribute('theme')");
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
