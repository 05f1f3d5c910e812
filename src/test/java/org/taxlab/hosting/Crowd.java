package org.taxlab.hosting;

import com.google.errorprone.annotations.FormatMethod;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.awaitility.core.ThrowingRunnable;

/** Visitors on threads of their own, and what went wrong for them. */
final class Crowd {

  private final List<Thread> threads = new ArrayList<>();
  private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();

  void start(ThrowingRunnable visit) {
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

  void awaitAll() throws InterruptedException {
    for (Thread thread : threads) {
      thread.join();
    }
  }

  /** Prints the errors of visitors and server, and tells whether there were none. */
  boolean reportErrors(ServerProcess server) {
    long logged = server.log().lines().filter(line -> line.contains(" ERROR ")).count();
    print("  Errors: %d seen by visitors, %d in the server's log.", errors.size(), logged);
    errors.stream()
        .map(Throwable::toString)
        .distinct()
        .limit(5)
        .forEach(text -> print("    %s", text));
    return logged == 0 && errors.isEmpty();
  }

  static String percentiles(Collection<Duration> times) {
    long[] millis = times.stream().mapToLong(Duration::toMillis).sorted().toArray();
    return millis.length == 0
        ? "none"
        : "%d, median %d ms, 95%% within %d ms, worst %d ms"
            .formatted(
                millis.length,
                percentile(millis, 50),
                percentile(millis, 95),
                percentile(millis, 100));
  }

  private static long percentile(long[] sorted, int percent) {
    return sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
  }

  @FormatMethod
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
