package org.taxlab.hosting;

import static org.awaitility.Awaitility.await;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.awaitility.core.ThrowingRunnable;
import org.springframework.util.FileSystemUtils;
import org.taxlab.hosting.Student.Change;

/**
 * Starts the packaged app with a heap of 1 GB, and puts a class of visitors on it over loopback. In
 * the second half of the lesson one more visitor runs the largest sweep allowed. Exits with 1 after
 * any error or lost save.
 */
public final class ClassroomLoad {

  /** Visitors arrive this far apart, and the lesson is timed from when all are there. */
  private static final int ARRIVAL_MILLIS = 300;

  private final ServerProcess server;
  private final List<Student> students = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final Queue<Change> changes = new ConcurrentLinkedQueue<>();
  private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
  private volatile long lessonEnd = Long.MAX_VALUE;

  private ClassroomLoad(ServerProcess server) {
    this.server = server;
  }

  /** The arguments are the number of visitors and the length of the lesson in seconds. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of("target/load").toAbsolutePath();
    FileSystemUtils.deleteRecursively(folder);
    Files.createDirectories(folder);
    ServerProcess server = new ServerProcess(folder, List.of("-Xmx1g"));
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    int status = 1;
    try {
      Duration length = Duration.ofSeconds(Long.parseLong(args[1]));
      status = new ClassroomLoad(server).teach(Integer.parseInt(args[0]), length) ? 0 : 1;
    } catch (RuntimeException e) {
      print("The lesson broke off: %s", e);
    }
    System.exit(status);
  }

  private boolean teach(int visitors, Duration length) throws IOException, InterruptedException {
    BooleanSupplier goesOn = () -> System.nanoTime() < lessonEnd;
    Sweeper sweeper = new Sweeper(server.address());
    long before = server.megabytesAfterCollection();
    Random seeds = new Random(1);
    for (int i = 0; i < visitors; i++) {
      Student student = new Student(server.address(), seeds.nextLong());
      students.add(student);
      start(() -> student.attend(goesOn, changes::add));
      Thread.sleep(ARRIVAL_MILLIS);
    }
    print("%d visitors are here; the lesson lasts %d s.", visitors, length.toSeconds());
    long begin = System.nanoTime();
    long half = begin + length.toNanos() / 2;
    long end = begin + length.toNanos();
    TimeUnit.NANOSECONDS.sleep(half - System.nanoTime());
    start(() -> sweeper.sweepWhile(goesOn));
    TimeUnit.NANOSECONDS.sleep(end - System.nanoTime());
    long during = server.megabytesAfterCollection();
    lessonEnd = end;
    for (Thread thread : threads) {
      thread.join();
    }
    sweeper.close();

    print(
        "%-18s %8s %10s %10s %10s %9s %10s",
        "First frame", "changes", "median ms", "95% ms", "worst ms", "finished", "kB/change");
    report("class alone", begin, half);
    report("beside the sweep", half, end);
    print(
        "The sweep: %d × %<d points of %d paths, finished %d times.",
        Sweeper.VALUES_PER_AXIS, sweeper.mostPaths(), sweeper.finished());
    boolean sound = reportSoundness();
    await()
        .atMost(Duration.ofMinutes(4))
        .pollInterval(Duration.ofSeconds(2))
        .until(() -> server.metric("taxlab_sessions") == 0);
    print(
        "Heap after a full collection: %d MB before, %d MB at the lesson's end, %d MB once all sessions had ended.",
        before, during, server.megabytesAfterCollection());
    return sound;
  }

  private void report(String phase, long from, long to) {
    List<Change> made =
        changes.stream().filter(c -> c.madeAt() >= from && c.madeAt() < to).toList();
    long[] millis =
        made.stream().mapToLong(change -> change.firstFrame().toMillis()).sorted().toArray();
    if (made.isEmpty()) {
      errors.add(new IllegalStateException("Nothing was measured in the phase: " + phase));
      return;
    }
    print(
        "%-18s %8d %10d %10d %10d %8.0f%% %10.0f",
        phase,
        made.size(),
        percentile(millis, 50),
        percentile(millis, 95),
        percentile(millis, 100),
        100.0 * made.stream().filter(Change::finished).count() / made.size(),
        made.stream().mapToLong(Change::characters).average().orElseThrow() / 1000);
  }

  private boolean reportSoundness() {
    long lost = students.stream().mapToLong(Student::lostSaves).sum();
    long logged = server.log().lines().filter(line -> line.contains(" ERROR ")).count();
    print("Saves: %d confirmed, %d lost.", students.stream().mapToInt(Student::saves).sum(), lost);
    print(
        "Errors: %d seen by visitors, %d in the server's log (target/load).",
        errors.size(), logged);
    errors.stream()
        .map(Throwable::toString)
        .distinct()
        .limit(10)
        .forEach(text -> print("  %s", text));
    return lost == 0 && logged == 0 && errors.isEmpty();
  }

  private void start(ThrowingRunnable visit) {
    Thread thread =
        new Thread(
            () -> {
              try {
                visit.run();
              } catch (Throwable error) {
                errors.add(error);
              }
            });
    threads.add(thread);
    thread.start();
  }

  private static long percentile(long[] sorted, int percent) {
    return sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
