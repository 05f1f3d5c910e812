package org.taxlab.ui;

import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * The one browser of a test run: the program named by {@code CHROMIUM}, or else an installed one,
 * or else one that is fetched.
 */
public final class Chromium {

  /** Only a failing test waits this long, so it is sized for the slowest machine. */
  static final int PATIENCE_MILLIS = 120_000;

  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome", "chrome.exe");

  private static final List<String> OFF_THE_PATH =
      List.of(
          "/Applications/Chromium.app/Contents/MacOS/Chromium",
          "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
          "C:/Program Files/Google/Chrome/Application/chrome.exe",
          "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe");

  /** Keeps a failure too, so that every test does not try the download again. */
  private static CompletableFuture<Browser> browser;

  private Chromium() {}

  public static synchronized Browser browser() {
    if (browser == null) {
      browser = CompletableFuture.supplyAsync(Chromium::start, Runnable::run);
    }
    return browser.join();
  }

  private static Browser start() {
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    BrowserType chromium = playwright.chromium();
    BrowserType.LaunchOptions options =
        new BrowserType.LaunchOptions().setArgs(List.of("--disable-gpu", "--disable-quic"));
    String chosen = System.getenv().getOrDefault("CHROMIUM", "");
    if (!chosen.isEmpty()) {
      return chromium.launch(options.setExecutablePath(Path.of(chosen)));
    }
    for (Path program : installed()) {
      try {
        return chromium.launch(options.setExecutablePath(program));
      } catch (PlaywrightException e) {
        // Ubuntu's chromium-browser, for one, may be a stub that only asks for a snap.
        System.err.println(program + " does not start: " + e.getMessage());
      }
    }
    return chromium.launch(options.setExecutablePath(fetch()));
  }

  private static List<Path> installed() {
    Stream<File> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> NAMES.stream().map(name -> new File(folder, name)));
    return Stream.concat(onPath, OFF_THE_PATH.stream().map(File::new))
        .filter(File::canExecute)
        .map(File::toPath)
        .toList();
  }

  /** The fetched program, or null for the one that Playwright keeps for itself. */
  private static Path fetch() {
    System.out.println("No Chromium or Chrome is installed, so the tests bring their own.");
    if (Files.exists(Path.of("/etc/debian_version"))
        && !Files.exists(Path.of("/etc/lsb-release"))) {
      // Ubuntu, which has both files, packages Chromium only as a snap.
      Path folder = Path.of("target/chromium").toAbsolutePath();
      run("bash", ".ci/unpack-chromium", folder.toString());
      return folder.resolve("launch");
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // The whole class path would be too long a command for Windows.
    String jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.contains("playwright") || jar.contains("gson"))
            .collect(joining(File.pathSeparator));
    run(java, "-cp", jars, CLI.class.getName(), "install", "--only-shell", "chromium");
    return null;
  }

  private static void run(String... command) {
    ProcessBuilder launcher = new ProcessBuilder(command).redirectErrorStream(true);
    try {
      Process process = launcher.start();
      String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(output);
      }
    } catch (IOException e) {
      throw new IllegalStateException(
          "No browser could be fetched. Install Chromium or Chrome, or set CHROMIUM to its program"
              + " file.",
          e);
    }
  }
}
