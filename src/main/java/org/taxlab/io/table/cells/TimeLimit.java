package org.taxlab.io.table.cells;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;

/**
 * The one limit on the time that a table may take. A workbook of 600 bytes can repeat its cells a
 * million times, so limits on size are not enough. It is checked whenever a cell is stored or read.
 */
@Internal
public final class TimeLimit {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final ThreadLocal<@Nullable Long> DEADLINE = new ThreadLocal<>();

  private TimeLimit() {}

  /** Work inside other work shares that one's time. */
  public static <T> T within(Supplier<T> work) {
    return within(PATIENCE, work);
  }

  static <T> T within(Duration patience, Supplier<T> work) {
    if (DEADLINE.get() != null) {
      return work.get();
    }
    DEADLINE.set(System.nanoTime() + patience.toNanos());
    try {
      return work.get();
    } finally {
      DEADLINE.remove();
    }
  }

  public static void check() {
    Long deadline = DEADLINE.get();
    if (deadline != null && System.nanoTime() - deadline >= 0) {
      throw Workbooks.refusal(
          "too slow to read", "must be simpler: copy out the rows you need, and save them as CSV");
    }
  }
}
