package org.taxlab.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.kernel.HipparchusPeer;

/** Microseconds per path of the full run: every series, with quantiles and densities. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(EngineBenchmark.PATHS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
public class EngineBenchmark {
  static final int PATHS = 10_000;

  /** Classes by sectors. */
  @State(Scope.Benchmark)
  public static class Size {
    @Param({"3x2", "9x3"})
    public String size;

    @Setup
    public void warmUp() {
      runOtherModels();
    }
  }

  @Benchmark
  public Result oneThread(Size model) {
    return Runs.on(1, scenario(model.size, PATHS));
  }

  @Benchmark
  public Result twoThreads(Size model) {
    return Runs.on(2, scenario(model.size, PATHS));
  }

  @Benchmark
  public Result hipparchus(Size model) {
    return new HipparchusPeer(scenario(model.size, PATHS)).run();
  }

  @Benchmark
  public Result ninetyClasses() {
    return Runs.on(1, scenario("90x3", PATHS));
  }

  /** A server has run other models before, and the JIT compiler's code depends on that. */
  static void runOtherModels() {
    for (String other : List.of("5x4", "3x2", "9x3")) {
      Runs.path(scenario(other, 1), 0);
      Runs.on(1, scenario(other, PATHS));
    }
  }

  /** The paper's combined model, stretched evenly to more classes and sectors. */
  static Scenario scenario(String size, int paths) {
    int n = Integer.parseInt(size.substring(0, size.indexOf('x')));
    int m = Integer.parseInt(size.substring(size.indexOf('x') + 1));
    List<Double> incomes = new ArrayList<>();
    List<Double> taxRates = new ArrayList<>();
    List<Double> compliance = new ArrayList<>();
    double[][] initial = new double[n][m];
    for (int j = 0; j < n; j++) {
      incomes.add(10.0 * (j + 1));
      taxRates.add(0.1 + 0.2 * j / (n - 1));
      Arrays.fill(initial[j], 1.0 / (n * m));
    }
    for (int a = 0; a < m; a++) {
      compliance.add(1 - 0.5 * a / (m - 1));
    }
    Scenario paper = PaperExample.COMBINED;
    return new Scenario(
        size,
        "",
        new Economy(incomes, taxRates, compliance, 1),
        Matrix.of(initial),
        paper.audit(),
        paper.imitation(),
        List.of(),
        paper.run().withPaths(paths));
  }
}
