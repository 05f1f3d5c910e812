package org.taxlab.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.taxlab.cli.Commands;

/** The entry for {@code spark-submit}: the usual commands, with their points sent to executors. */
public final class SparkStudies {
  private static final Set<String> COMMANDS = Set.of("sweep", "sensitivity", "robust");
  private static final String MAX_WORK = "--max-work";

  /** About a month of one core: a cluster is for studies that one machine refuses. */
  private static final String CLUSTER_BUDGET = "2.5e15";

  private static final int BAD_INPUT = 2;

  private SparkStudies() {}

  public static void main(String[] args) {
    if (args.length == 0 || !COMMANDS.contains(args[0])) {
      System.err.println(
          "This jar runs the commands sweep, sensitivity and robust; add --help to one for its options.");
      System.exit(BAD_INPUT);
    }
    List<String> command = new ArrayList<>(List.of(args));
    if (command.stream().noneMatch(arg -> arg.startsWith(MAX_WORK))) {
      command.add(1, MAX_WORK + "=" + CLUSTER_BUDGET);
    }
    int exitCode = Commands.execute(new SparkRunner(), command.toArray(String[]::new));
    // A cluster manager that hosts the driver takes any call to exit for a failure.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }
}
