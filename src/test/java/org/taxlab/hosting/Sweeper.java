package org.taxlab.hosting;

import java.net.URI;
import java.util.function.BooleanSupplier;

/** The visitor who runs the largest sweep that the server allows, again and again. */
final class Sweeper implements AutoCloseable {

  static final int VALUES_PER_AXIS = 51;

  private final Tab tab;
  private final int mostPaths;
  private int finished;
  private double unfinishedPart;

  /** Finds the limit by asking, as a user would. */
  Sweeper(URI app) {
    tab = new Visitor(app).open("explore");
    tab.awaitDone();
    tab.click("question-map");
    tab.type("explore-values1", Integer.toString(VALUES_PER_AXIS));
    tab.type("explore-values2", Integer.toString(VALUES_PER_AXIS));
    int allowed = 2;
    int refused = 1 << 16;
    while (refused - allowed > 1) {
      int paths = (allowed + refused) / 2;
      if (start(paths)) {
        allowed = paths;
      } else {
        refused = paths;
      }
    }
    mostPaths = allowed;
    // A run that is refused still takes the place of the last probe.
    start(refused);
  }

  int mostPaths() {
    return mostPaths;
  }

  /** As of the lesson's end, with the part that the last one had done. */
  double sweepsDone() {
    return finished + unfinishedPart;
  }

  void sweepWhile(BooleanSupplier lessonGoesOn) throws InterruptedException {
    while (lessonGoesOn.getAsBoolean()) {
      // One path fewer each time, since the same sweep would come from the cache.
      if (!start(mostPaths - finished)) {
        throw new IllegalStateException("The sweep was refused");
      }
      while (lessonGoesOn.getAsBoolean() && !tab.isDone()) {
        Thread.sleep(100);
        // Fails if the sweep has been stopped.
        tab.awaitPage(
            page -> page.textOf("run-status").matches("(Running|Waiting for memory|Done).*"));
      }
      finished += tab.isDone() ? 1 : 0;
      unfinishedPart = tab.isDone() ? 0 : tab.read(Sweeper::progress);
    }
  }

  @Override
  public void close() {
    if (!tab.isDone()) {
      tab.click("cancel");
    }
    tab.close();
  }

  private static double progress(PageModel page) {
    return page.findAll("tag", "vaadin-progress-bar").stream()
        .mapToDouble(bar -> Double.parseDouble(page.valuesOf(bar).getOrDefault("value", "0")))
        .filter(part -> part < 1)
        .max()
        .orElse(0);
  }

  private boolean start(int paths) {
    tab.type("explore-paths", Integer.toString(paths));
    tab.click("run");
    try {
      tab.awaitRedraw();
      return true;
    } catch (IllegalStateException e) {
      if (e.getMessage().contains("times the")) {
        return false;
      }
      throw e;
    }
  }
}
