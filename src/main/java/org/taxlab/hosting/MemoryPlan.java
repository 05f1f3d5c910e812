package org.taxlab.hosting;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.env.EnvironmentPostProcessor;
import org.springframework.boot.logging.DeferredLogFactory;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Derives defaults for the limits from the memory there is. Any setting of the host's wins. */
final class MemoryPlan implements EnvironmentPostProcessor {
  static final String THREADS = "server.tomcat.threads.max";

  private static final long MB = 1 << 20;

  /** Classes, compiled code, threads and the collector's tables. */
  private static final long OUTSIDE_HEAP = 250 * MB;

  /** A browser's socket is compressed, with tables outside the heap. */
  private static final long SEAT_OUTSIDE_HEAP = 320 << 10;

  /** The app without visitors, and the database's cache. */
  private static final long APP_IN_HEAP = 48 * MB;

  private static final long LEAST_HEAP = 128 * MB;
  private static final long LIGHTEST_SEAT = 400 << 10;

  /** What the largest comparison holds for each of its series and times. */
  private static final long BYTES_PER_CELL = 2_400;

  private final Log log;

  MemoryPlan(DeferredLogFactory logs) {
    log = logs.getLog(MemoryPlan.class);
  }

  @Override
  public void postProcessEnvironment(ConfigurableEnvironment settings, SpringApplication app) {
    long heap = Runtime.getRuntime().maxMemory();
    long machine = machineMemory();
    Map<String, Object> limits = limitsFor(heap, machine);
    settings.getPropertySources().addLast(new MapPropertySource("memory plan", limits));
    log.info(
        "Limits for a heap of %d MB in %d MB of memory: %s"
            .formatted(
                heap / MB,
                machine / MB,
                limits.keySet().stream()
                    .map(name -> name + "=" + settings.getProperty(name))
                    .collect(Collectors.joining(", "))));
    if (heap + OUTSIDE_HEAP > machine) {
      log.warn(
          "Java needs about %d MB beside its heap, so the system may kill it. Lower -Xmx, or give it more memory."
              .formatted(OUTSIDE_HEAP / MB));
    }
  }

  static Map<String, Object> limitsFor(long maxHeap, long machine) {
    long heap = Math.max(LEAST_HEAP, Math.min(maxHeap, machine - OUTSIDE_HEAP));
    long usable = heap - APP_IN_HEAP;
    // The rest is for the cache, for requests and frames on their way, and for the collector.
    long runsAndTabs = usable * 80 / 100;
    long tabs = runsAndTabs * 70 / 100;
    long largestRun = (runsAndTabs - tabs) * 5 / 6;
    long sockets = Math.max(16, (machine - heap - OUTSIDE_HEAP) / SEAT_OUTSIDE_HEAP);
    long seats = Math.min(tabs / LIGHTEST_SEAT, sockets);

    Map<String, Object> limits = new LinkedHashMap<>();
    limits.put("taxlab.web.sessions", within(16, seats, 4_000));
    limits.put("taxlab.web.tab-memory", tabs / MB + "MB");
    limits.put("taxlab.runs.memory", runsAndTabs / MB + "MB");
    limits.put("taxlab.runs.total", within(32, heap / (2 * MB), 1_000));
    limits.put("taxlab.runs.cache-size", within(2, usable / MB / 25, 256) + "MB");
    limits.put(
        "taxlab.runs.max-result-size", within(20, largestRun / BYTES_PER_CELL / 1_000, 80) * 1_000);
    limits.put(THREADS, within(24, heap / (16 * MB), 200));
    return limits;
  }

  private static long within(long least, long value, long most) {
    return Math.max(least, Math.min(value, most));
  }

  /** The container's memory if there is one, or what {@code -XX:MaxRAM} says. */
  private static long machineMemory() {
    long total =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    HotSpotDiagnosticMXBean flags =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    try {
      VMOption stated = flags == null ? null : flags.getVMOption("MaxRAM");
      return stated == null || stated.getOrigin() == VMOption.Origin.DEFAULT
          ? total
          : Math.min(total, Long.parseLong(stated.getValue()));
    } catch (IllegalArgumentException javaWithoutTheFlag) {
      return total;
    }
  }
}
