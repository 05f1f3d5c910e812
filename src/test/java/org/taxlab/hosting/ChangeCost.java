package org.taxlab.hosting;

import java.io.IOException;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * The server's processor time for one change of the workbench, outside the ensemble. That is all
 * that the process uses, less its compiler and its pool, plus what the pool uses for a change of
 * only two paths: the sample paths, and a run's setup.
 */
final class ChangeCost implements AutoCloseable {

  private static final Pattern POOL = Pattern.compile("\"taxlab-worker.* cpu=([\\d.,]+)ms");
  private static final Pattern COMPILER =
      Pattern.compile("\"C\\d CompilerThread.* cpu=([\\d.,]+)ms");

  private final ServerProcess server;
  private final Tab whole;
  private final Tab twoPaths;
  private final Random random = new Random(1);

  private record Used(double inPool, double elsewhere) {}

  ChangeCost(ServerProcess server) {
    this.server = server;
    whole = new Visitor(server.address()).open("");
    twoPaths = new Visitor(server.address()).open("");
    twoPaths.unfoldAll();
    twoPaths.type("run-paths", "2");
  }

  double millisPerChange(int changes) throws IOException {
    Used start = used();
    change(whole, changes);
    Used between = used();
    int fewer = changes / 4;
    change(twoPaths, fewer);
    return (between.elsewhere() - start.elsewhere()) / changes
        + (used().inPool() - between.inPool()) / fewer;
  }

  @Override
  public void close() {
    server.close();
  }

  private void change(Tab tab, int times) {
    for (int i = 0; i < times; i++) {
      Student.moveSlider(tab, random);
      tab.awaitRedraw();
      tab.awaitDone();
    }
  }

  private Used used() throws IOException {
    String threads = server.diagnose("Thread.print");
    double inPool = millisIn(POOL, threads);
    return new Used(
        inPool, (double) server.processorTime().toMillis() - inPool - millisIn(COMPILER, threads));
  }

  private static double millisIn(Pattern thread, String dump) {
    return thread
        .matcher(dump)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1).replace(',', '.')))
        .reduce(Double::sum)
        .orElseThrow();
  }
}
