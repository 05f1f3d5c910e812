package org.taxlab.cli;

import org.taxlab.io.NumberText;

/** Progress on standard error: one line redrawn on a screen, and an occasional line in a log. */
final class ProgressLine {
  private static final int WIDTH = 50;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private double shownAt;
  private int shownPercent = -1;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  void show(double fraction) {
    double seconds = elapsed();
    int percent = (int) (100 * fraction);
    if (percent == shownPercent || seconds - shownAt < (terminal.interactive() ? 0.25 : 2)) {
      return;
    }
    shownAt = seconds;
    shownPercent = percent;
    String left =
        percent > 0 ? ", about " + duration(seconds * (1 - fraction) / fraction) + " left" : "";
    print(percent + "%" + left, terminal.interactive() ? "\r" : System.lineSeparator());
  }

  void finish() {
    print("Done in " + duration(elapsed()) + ".", System.lineSeparator());
  }

  private void print(String text, String end) {
    int padding = terminal.interactive() ? Math.max(0, WIDTH - text.length()) : 0;
    terminal.err().print(text + " ".repeat(padding) + end);
    terminal.err().flush();
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  private static String duration(double seconds) {
    return seconds < 100
        ? NumberText.display(seconds, 2) + " s"
        : NumberText.display(seconds / 60, 2) + " min";
  }
}
