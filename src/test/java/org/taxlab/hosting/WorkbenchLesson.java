package org.taxlab.hosting;

import static org.taxlab.hosting.Crowd.print;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.taxlab.hosting.Student.Change;

/** A class that arrives at a server which has just started, and moves the workbench's sliders. */
final class WorkbenchLesson {

  private static final Duration ARRIVALS = Duration.ofSeconds(30);
  private static final Duration PHASE = Duration.ofSeconds(Long.getLong("seconds", 60));

  private final ServerProcess server;
  private final Crowd crowd = new Crowd();
  private final List<Student> students = new ArrayList<>();
  private final Queue<Change> changes = new ConcurrentLinkedQueue<>();
  private volatile boolean over;

  WorkbenchLesson(ServerProcess server) {
    this.server = server;
  }

  /** True if there was no error and no lost save. */
  boolean teach(int visitors, boolean thenBesideSweep) throws InterruptedException {
    BooleanSupplier goesOn = () -> !over;
    Sweeper sweeper = thenBesideSweep ? new Sweeper(server.address()) : null;
    long opened = System.nanoTime();
    Random seeds = new Random(1);
    for (int i = 1; i <= visitors; i++) {
      Student student = new Student(server.address(), seeds.nextLong());
      students.add(student);
      crowd.start(() -> student.attend(goesOn, changes::add));
      TimeUnit.NANOSECONDS.sleep(opened + ARRIVALS.toNanos() * i / visitors - System.nanoTime());
    }
    long allHere = System.nanoTime();
    Thread.sleep(PHASE.toMillis());
    long aloneUntil = System.nanoTime();
    if (sweeper != null) {
      crowd.start(() -> sweeper.sweepWhile(goesOn));
      Thread.sleep(PHASE.toMillis());
    }
    long end = System.nanoTime();
    over = true;
    crowd.awaitAll();

    report("while they arrive", opened, allHere);
    report("once all are here", allHere, aloneUntil);
    report("both together", opened, aloneUntil);
    if (sweeper != null) {
      report("beside the sweep", aloneUntil, end);
      print(
          "  Sweeps of %d x %<d points of %d paths: %.2f done.",
          Sweeper.VALUES_PER_AXIS, sweeper.mostPaths(), sweeper.sweepsDone());
      sweeper.close();
    }
    server
        .peakResidentMebibytes()
        .ifPresent(peak -> print("  Resident memory: at most %d MiB.", peak));
    long lost = students.stream().mapToLong(Student::lostSaves).sum();
    print(
        "  Saves: %d confirmed, %d lost.", students.stream().mapToInt(Student::saves).sum(), lost);
    return crowd.reportErrors(server) && lost == 0 && !changes.isEmpty();
  }

  private void report(String phase, long from, long to) {
    List<Change> made =
        changes.stream().filter(c -> c.madeAt() >= from && c.madeAt() < to).toList();
    print(
        "  First frames %s: %s; %.0f%% finished, %.0f kB a change.",
        phase,
        Crowd.percentiles(made.stream().map(Change::firstFrame).toList()),
        100.0 * made.stream().filter(Change::finished).count() / made.size(),
        made.stream().mapToLong(Change::characters).average().orElse(0) / 1000);
  }
}
