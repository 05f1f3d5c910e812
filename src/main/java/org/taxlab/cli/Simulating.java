package org.taxlab.cli;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Study;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that simulates: paths, seed, threads, budget and progress. */
final class Simulating {
  private static final int MAX_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--paths",
      paramLabel = "N",
      description = "Number of paths, instead of the file's.")
  private @Nullable Long paths;

  @Option(names = "--seed", paramLabel = "N", description = "Seed, instead of the file's.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads to use (default: one for each core). The result does not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-work",
      paramLabel = "UNITS",
      description =
          "Refuse a run estimated at more work than this, in about nanoseconds of one core (default: ${DEFAULT-VALUE}).")
  private double maxWork = Budget.COMMAND_LINE.maxWork();

  @Option(
      names = "--max-result-size",
      paramLabel = "CELLS",
      description =
          "Refuse a result with more series times output times than this (default: ${DEFAULT-VALUE}).")
  private long maxResultSize = Budget.COMMAND_LINE.maxResultSize();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress.")
  private boolean quiet;

  /** Reads a scenario file and applies {@code --paths} and {@code --seed} to it. */
  Scenario scenario(Path file) {
    return applyTo(Terminal.of(command).scenario(file));
  }

  Scenario applyTo(Scenario scenario) {
    RunSettings run = scenario.run();
    if (paths != null) {
      if (!Quantity.PATHS.allows(paths.doubleValue())) {
        throw new InvalidInputException("--paths", paths.toString(), Quantity.PATHS.rule());
      }
      run = run.withPaths(paths.intValue());
    }
    return scenario.withRun(seed == null ? run : run.withSeed(seed));
  }

  Budget budget() {
    return new Budget(maxWork, maxResultSize);
  }

  /** Checks a study against the budget and evaluates its points, here or on a cluster. */
  <R> R study(Study<R> study) {
    StudyRunner runner = ((Commands) command.root().userObject()).studies();
    return compute((workers, progress) -> runner.run(study, budget(), workers, progress));
  }

  /** Runs a computation on the chosen threads, with its progress on standard error. */
  <T> T compute(BiFunction<Workers, ProgressListener<T>, T> job) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          new Problem("--threads", threads, "must be between 1 and " + MAX_THREADS));
    }
    try (Workers workers = Workers.threads(threads)) {
      if (quiet) {
        return job.apply(workers, ProgressListener.none());
      }
      ProgressLine line = new ProgressLine(Terminal.of(command));
      T result = job.apply(workers, (fraction, partial) -> line.show(fraction));
      line.finish();
      return result;
    }
  }
}
