package org.taxlab.simulation;

import static org.taxlab.simulation.EngineBenchmark.PATHS;
import static org.taxlab.simulation.EngineBenchmark.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.kernel.HipparchusPeer;

/**
 * The ratios that the engine is judged by. A shared machine's speed drifts between one JMH fork and
 * the next by more than these differ from their aims, so here the two sides take turns.
 */
public final class EngineRatios {
  private static final int WARM_UP_TURNS = 2;
  private static final int TURNS = 9;

  private EngineRatios() {}

  public static void main(String[] arguments) {
    EngineBenchmark.runOtherModels();
    System.out.printf("%nRatios of times: median, least and most of %d turns%n", TURNS);
    for (String size : List.of("3x2", "9x3")) {
      Scenario usual = scenario(size, PATHS);
      Scenario longer = usual.withRun(usual.run().withHorizon(1000).withSamples(1001));
      Runnable once = () -> Runs.on(1, usual);
      compare(size + " Hipparchus / engine", () -> new HipparchusPeer(usual).run(), once);
      compare(size + " one thread / two", once, () -> Runs.on(2, usual));
      compare(size + " two runs in turn / side by side", () -> inTurn(once), () -> together(once));
      compare(size + " ten times the paths", () -> Runs.on(1, scenario(size, 10 * PATHS)), once);
      compare(size + " ten times the horizon", () -> Runs.on(1, longer), once);
    }
    compare(
        "90x3 / 9x3",
        () -> Runs.on(1, scenario("90x3", PATHS)),
        () -> Runs.on(1, scenario("9x3", PATHS)));
  }

  private static void compare(String what, Runnable numerator, Runnable denominator) {
    double[] ratios = new double[TURNS];
    for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
      double before = nanos(denominator);
      double ratio = 2 * nanos(numerator) / (before + nanos(denominator));
      ratios[Math.max(0, turn)] = ratio;
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "%-40s %6.2f %6.2f %6.2f%n",
        what,
        ratios[TURNS / 2],
        ratios[0],
        ratios[TURNS - 1]);
  }

  private static void inTurn(Runnable run) {
    run.run();
    run.run();
  }

  private static void together(Runnable run) {
    CompletableFuture<Void> other = CompletableFuture.runAsync(run);
    run.run();
    other.join();
  }

  private static double nanos(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (double) (System.nanoTime() - start);
  }
}
