package org.taxlab.hosting;

import static org.awaitility.Awaitility.await;
import static org.taxlab.hosting.Crowd.print;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.assertj.core.util.Throwables;
import org.springframework.util.FileSystemUtils;

/**
 * Keeps a mixed crowd on the packaged app, as in a container of 512 MB and with timeouts of
 * seconds. Exits with 1 after any error, if a measure does not level off, or if a seat is never
 * freed.
 */
public final class Soak {
  private static final int SAMPLES = 24;

  /** From the middle third of the samples to the last, a mean may rise by this and its noise. */
  private static final double LEVEL = 1.1;

  private final ServerProcess server;
  private final Crowd crowd = new Crowd();
  private final Random seeds = new Random(1);
  private final List<Measure> measures;
  private volatile boolean over;

  private record Measure(
      String name, double noise, Callable<Number> reading, List<Double> samples) {
    Measure(String name, double noise, Callable<Number> reading) {
      this(name, noise, reading, new ArrayList<>());
    }

    double meanOfThird(int third) {
      return samples.subList(third * SAMPLES / 3, (third + 1) * SAMPLES / 3).stream()
          .mapToDouble(sample -> sample)
          .average()
          .orElseThrow();
    }
  }

  private interface Visit {
    void make(Random random) throws Exception;
  }

  private Soak(ServerProcess server, Path database) {
    this.server = server;
    measures =
        List.of(
            new Measure("heap MB", 8, server::megabytesAfterCollection),
            new Measure("threads", 5, () -> server.metric("jvm_threads_live")),
            new Measure("seats", 3, () -> server.metric("taxlab_sessions")),
            // The file gathers 2 MB of dead space before it is compacted.
            new Measure("database kB", 1024, () -> Files.size(database) / 1024));
  }

  /** The arguments are the minutes, and the number of students at a time. */
  public static void main(String[] args) throws Exception {
    Path folder = Path.of("target/soak").toAbsolutePath();
    FileSystemUtils.deleteRecursively(folder);
    Files.createDirectories(folder);
    ServerProcess server =
        new ServerProcess(
            folder,
            Image.javaOptions("512m"),
            "--server.servlet.session.timeout=15s",
            "--vaadin.heartbeat-interval=5",
            "--logging.level.org.taxlab.hosting=debug");
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    boolean sound = false;
    try {
      sound =
          new Soak(server, folder.resolve("data/library.mv.db"))
              .holds(Duration.ofMinutes(Long.parseLong(args[0])), Integer.parseInt(args[1]));
    } catch (RuntimeException e) {
      print("It broke off: %s", Throwables.getStackTrace(e));
    }
    print("The server's log is in target/soak.");
    System.exit(sound ? 0 : 1);
  }

  private boolean holds(Duration length, int students) throws Exception {
    SoakVisits visits = new SoakVisits(server.address());
    Sweeper sweeper = new Sweeper(server.address());
    crowd.start(
        () -> {
          try (sweeper) {
            sweeper.sweepWhile(() -> !over);
          }
        });
    repeat(students, visits::student);
    repeat(Math.max(2, students / 2), visits::idleTab);
    repeat(1, visits::crawler);
    repeat(1, visits::script);

    print(
        "%8s%s",
        "seconds",
        String.join(
            "", measures.stream().map(measure -> "%13s".formatted(measure.name())).toList()));
    long start = System.nanoTime();
    for (int i = 1; i <= SAMPLES; i++) {
      TimeUnit.NANOSECONDS.sleep(start + length.toNanos() * i / SAMPLES - System.nanoTime());
      sample(Long.toString(Duration.ofNanos(System.nanoTime() - start).toSeconds()));
    }
    over = true;
    crowd.awaitAll();
    await("an empty lab")
        .atMost(Visitor.PATIENCE)
        .pollInterval(Duration.ofSeconds(1))
        .until(
            () ->
                List.of("taxlab_sessions", "tomcat_sessions_active_current", "taxlab_memory_runs")
                    .stream()
                    .allMatch(metric -> server.metric(metric) == 0));
    sample("all gone");

    print("  Visits: %s; %.1f sweeps.", visits.made(), sweeper.sweepsDone());
    server
        .peakResidentMebibytes()
        .ifPresent(peak -> print("  Resident memory: at most %d MiB.", peak));
    boolean level = measures.stream().filter(measure -> !levelsOff(measure)).toList().isEmpty();
    return crowd.reportErrors(server) && level;
  }

  private void repeat(int atATime, Visit visit) {
    for (int i = 0; i < atATime; i++) {
      Random random = new Random(seeds.nextLong());
      crowd.start(
          () -> {
            while (!over) {
              visit.make(random);
            }
          });
    }
  }

  private void sample(String when) throws Exception {
    StringBuilder row = new StringBuilder();
    for (Measure measure : measures) {
      long value = measure.reading().call().longValue();
      measure.samples().add((double) value);
      row.append("%13d".formatted(value));
    }
    print("%8s%s", when, row);
  }

  private static boolean levelsOff(Measure measure) {
    double middle = measure.meanOfThird(1);
    double last = measure.meanOfThird(2);
    boolean level = last <= LEVEL * middle + measure.noise();
    print(
        "  %s: %.0f in the middle third, %.0f in the last; %s.",
        measure.name(),
        middle,
        last,
        last <= LEVEL * middle
            ? "level"
            : level ? "higher, by less than its noise" : "STILL RISING");
    return level;
  }
}
