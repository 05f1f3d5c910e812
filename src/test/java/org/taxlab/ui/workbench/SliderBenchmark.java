package org.taxlab.ui.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.FormatMethod;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.taxlab.ui.Chromium;

/**
 * Measures how fast the workbench follows γ, and whether it leaks. It starts {@code
 * target/taxlab.jar} on loopback and drives it in Chromium; it is no part of the test run. The
 * system property {@code reruns} sets the number of re-runs.
 */
public final class SliderBenchmark {
  private static final int DEFAULT_RERUNS = 200;
  private static final Pattern LIVE_BYTES = Pattern.compile("(?m)^Total\\s+\\d+\\s+(\\d+)");

  /** Enters values of γ, one per screen frame, and times in the page what follows the last. */
  private static final String CHANGE =
      """
      async ({ selector, values }) => {
        const input = document.querySelector(selector);
        const frame = () => new Promise(requestAnimationFrame);
        const shown = id => document.getElementById(id).textContent;
        const drawings = [];
        const onDrawn = () => drawings.push(performance.now());
        addEventListener('chart-drawn', onDrawn);
        let start;
        for (const value of values) {
          await frame();
          start = performance.now();
          input.value = value;
          input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
        }
        const field = document.querySelector('#audit-intensity input');
        const finished = () =>
          drawings.at(-1) > start &&
          Number(field.value) === values.at(-1) &&
          shown('run-status').startsWith('Done') &&
          ![...document.querySelectorAll('taxlab-chart')].some(chart => chart.awaitsDrawing);
        while (!finished()) {
          if (performance.now() - start > 60000) throw new Error(shown('run-status'));
          await frame();
        }
        removeEventListener('chart-drawn', onDrawn);
        return [drawings.find(time => time > start) - start, drawings.at(-1) - start];
      }
      """;

  private final Process server;
  private final Page page;
  private final List<Double> frameBytes = new ArrayList<>();
  private int changes;

  private SliderBenchmark(Process server, int port) {
    this.server = server;
    page = Chromium.browser().newPage(new Browser.NewPageOptions().setViewportSize(1440, 900));
    page.onWebSocket(socket -> socket.onFrameReceived(frame -> count(frame.text())));
    page.navigate("http://127.0.0.1:" + port);
    new WorkbenchPage(page).awaitOutcome("Compliance");
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int reruns = Integer.getInteger("reruns", DEFAULT_RERUNS);
    int port = freePort();
    Process server =
        new ProcessBuilder(
                jdkTool("java"),
                "-jar",
                "target/taxlab.jar",
                "--server.port=" + port,
                "--taxlab.metrics.port=" + freePort(),
                "--taxlab.data-dir=target/slider-benchmark")
            .redirectErrorStream(true)
            .redirectOutput(Path.of("target/slider-benchmark.log").toFile())
            .start();
    try {
      Awaitility.await()
          .atMost(Duration.ofMinutes(3))
          .ignoreExceptions()
          .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
      new SliderBenchmark(server, port).measure(reruns);
    } finally {
      server.destroy();
      server.waitFor();
    }
    System.exit(0);
  }

  private void measure(int reruns) throws IOException {
    // The warm-up also fills the bounded result cache, whose growth is no leak.
    for (int i = 0; i < reruns; i++) {
      typeNewValue();
    }
    double browserBefore = browserMegabytes();
    double serverBefore = serverMegabytes();
    frameBytes.clear();
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < reruns; i++) {
      timings.add(typeNewValue());
    }
    print(
        "%d re-runs of 10,000 paths, after as many to warm up, on %d cores",
        reruns, Runtime.getRuntime().availableProcessors());
    report("first redrawn chart, ms", timings.stream().map(Timing::first).toList());
    report("finished picture, ms", timings.stream().map(Timing::finished).toList());
    report("bytes per frame, uncompressed", frameBytes);
    print("%-32s %.1f", "frames per re-run", (double) frameBytes.size() / reruns);
    print("%-32s %.1f before, %.1f after", "browser's heap, MB", browserBefore, browserMegabytes());
    print("%-32s %.1f before, %.1f after", "server's heap, MB", serverBefore, serverMegabytes());
    print("%-32s %.0f", "end of a drag to picture, ms", drag().finished());
  }

  private record Timing(double first, double finished) {}

  /** A value near 1 that has not been run before, so that the cache cannot answer. */
  private Timing typeNewValue() {
    changes++;
    return enter("#audit-intensity input", List.of((changes * 377 % 1000 + 500.5) / 1000));
  }

  /** Down the whole scale to 1.05. With a queue, this would take far longer than one re-run. */
  private Timing drag() {
    List<Double> positions = new ArrayList<>();
    for (int step = 100; step > 20; step--) {
      positions.add(step / 20.0);
    }
    return enter(".slider-input input[type=range]", positions);
  }

  private Timing enter(String selector, List<Double> values) {
    List<?> times = (List<?>) page.evaluate(CHANGE, Map.of("selector", selector, "values", values));
    return new Timing(((Number) times.get(0)).doubleValue(), ((Number) times.get(1)).doubleValue());
  }

  private void count(String message) {
    if (message != null && message.contains("data-layer-")) {
      frameBytes.add((double) message.getBytes(UTF_8).length);
    }
  }

  private double browserMegabytes() {
    CDPSession devTools = page.context().newCDPSession(page);
    devTools.send("HeapProfiler.collectGarbage");
    double bytes = devTools.send("Runtime.getHeapUsage").get("usedSize").getAsDouble();
    devTools.detach();
    return bytes / 1e6;
  }

  /** Live objects: taking the histogram collects the garbage first. */
  private double serverMegabytes() throws IOException {
    Process jcmd =
        new ProcessBuilder(jdkTool("jcmd"), Long.toString(server.pid()), "GC.class_histogram")
            .start();
    Matcher total = LIVE_BYTES.matcher(new String(jcmd.getInputStream().readAllBytes(), UTF_8));
    if (!total.find()) {
      throw new IllegalStateException("jcmd could not read the server's heap.");
    }
    return Long.parseLong(total.group(1)) / 1e6;
  }

  private static void report(String what, List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    print(
        "%-32s median %.0f, 95th percentile %.0f",
        what, sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 95 / 100));
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
