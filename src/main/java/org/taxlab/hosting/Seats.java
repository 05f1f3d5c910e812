package org.taxlab.hosting;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.taxlab.jobs.MemoryGate;

/** Who is in the lab and what their tabs hold. Frees the seats of those who are idle or gone. */
@Component
final class Seats implements HealthIndicator {
  private static final Logger LOG = LoggerFactory.getLogger(Seats.class);

  /** Newcomers stop at this share of the tabs' memory, which leaves the others room to work. */
  private static final double FULL_AT = 0.9;

  private static final Duration LONGEST_REVIEW_INTERVAL = Duration.ofSeconds(5);

  private final Map<VaadinSession, Seat> seats = new ConcurrentHashMap<>();
  private final HostingLimits limits;
  private final MemoryGate gate;
  private final long tabMemory;
  private final Duration idle;
  private final Duration heartbeat;
  private final Counter pausedForMemory;
  private final ScheduledExecutorService reviews;

  private static final class Seat {
    final Map<String, OpenTab> tabs = new ConcurrentHashMap<>();
    volatile long heardAt = System.nanoTime();

    long bytes() {
      return tabs.values().stream().mapToLong(OpenTab::bytes).sum();
    }
  }

  Seats(
      HostingLimits limits,
      MemoryGate gate,
      ServerProperties server,
      @Value("${vaadin.heartbeat-interval}") int heartbeatSeconds,
      MeterRegistry metrics) {
    if (heartbeatSeconds < 1) {
      throw new IllegalArgumentException(
          "vaadin.heartbeat-interval is %d, but it must be at least 1, or no seat of a vanished browser would be freed"
              .formatted(heartbeatSeconds));
    }
    this.limits = limits;
    this.gate = gate;
    tabMemory = limits.tabMemory().toBytes();
    Duration timeout = server.getServlet().getSession().getTimeout();
    // As in any servlet container, a timeout of zero or less means none.
    idle = timeout.compareTo(Duration.ZERO) > 0 ? timeout : Duration.ofDays(3650);
    heartbeat = Duration.ofSeconds(heartbeatSeconds);
    pausedForMemory = metrics.counter("taxlab.tabs.paused.for.memory");
    Gauge.builder("taxlab.sessions", this::taken).register(metrics);
    Gauge.builder("taxlab.tabs", () -> tabs().size()).register(metrics);
    Gauge.builder("taxlab.memory.tabs", this::heldBytes).baseUnit("bytes").register(metrics);
    Gauge.builder("taxlab.full", () -> isFull() ? 1 : 0).register(metrics);

    CustomizableThreadFactory threads = new CustomizableThreadFactory("taxlab-seats-");
    threads.setDaemon(true);
    reviews = Executors.newSingleThreadScheduledExecutor(threads);
    long millis = Math.min(LONGEST_REVIEW_INTERVAL.toMillis(), heartbeat.toMillis() / 2);
    var unused =
        reviews.scheduleWithFixedDelay(this::review, millis, millis, TimeUnit.MILLISECONDS);
  }

  @PreDestroy
  void stop() {
    reviews.shutdownNow();
  }

  @Override
  public Health health() {
    return isFull() ? Health.status("FULL").build() : Health.up().build();
  }

  /** Whether this visitor has a seat, or could have one. */
  boolean hasRoomFor(VaadinSession session) {
    return seats.containsKey(session) || !isFull();
  }

  /** Gives the visitor a seat unless they have one; false if none is free. */
  synchronized boolean take(VaadinSession session) {
    if (!hasRoomFor(session)) {
      return false;
    }
    seats.computeIfAbsent(session, absent -> new Seat()).heardAt = System.nanoTime();
    // The review ends sessions; the container's own timeout must not come before it.
    session.getSession().setMaxInactiveInterval((int) heartbeat.multipliedBy(10).toSeconds());
    return true;
  }

  void release(VaadinSession session) {
    seats.remove(session);
  }

  void add(UI ui) {
    Seat seat = seats.get(ui.getSession());
    if (seat != null) {
      String id = Integer.toString(ui.getUIId());
      OpenTab tab = new OpenTab(ui, System::nanoTime);
      seat.tabs.put(id, tab);
      ui.addAfterNavigationListener(opened -> ui.beforeClientResponse(ui, response -> tab.weigh()));
      ui.addDetachListener(closed -> seat.tabs.remove(id));
    }
  }

  int taken() {
    return seats.size();
  }

  int tabsOf(VaadinSession session) {
    Seat seat = seats.get(session);
    return seat == null ? 0 : seat.tabs.size();
  }

  /** Notes a request from the tab with this id. One from a closed tab keeps no seat. */
  Optional<OpenTab> hearFrom(VaadinSession session, String tabId) {
    Seat seat = seats.get(session);
    OpenTab tab = seat == null ? null : seat.tabs.get(tabId);
    if (seat != null && tab != null) {
      seat.heardAt = System.nanoTime();
    }
    return Optional.ofNullable(tab);
  }

  private boolean isFull() {
    return seats.size() >= limits.sessions() || heldBytes() >= FULL_AT * tabMemory;
  }

  private long heldBytes() {
    return seats.values().stream().mapToLong(Seat::bytes).sum();
  }

  private List<OpenTab> tabs() {
    return seats.values().stream().flatMap(seat -> seat.tabs.values().stream()).toList();
  }

  private void review() {
    try {
      tabs().forEach(tab -> tab.review(idle));
      pauseBeyondMemory();
      gate.setHeldByTabs(heldBytes());
      seats.forEach(this::endIfLeft);
    } catch (RuntimeException e) {
      LOG.error("The seats could not be reviewed", e);
    }
  }

  /** Tabs out of view go first, then those of whoever holds the most, the longest unused first. */
  private void pauseBeyondMemory() {
    record Candidate(OpenTab tab, boolean inView, long ofVisitor, long usedAt) {}
    while (heldBytes() > tabMemory) {
      seats.values().stream()
          .flatMap(
              seat ->
                  seat.tabs.values().stream()
                      .filter(tab -> tab.bytes() > 0)
                      .map(tab -> new Candidate(tab, tab.isInView(), seat.bytes(), tab.usedAt())))
          .min(
              Comparator.comparing(Candidate::inView)
                  .thenComparingLong(candidate -> -candidate.ofVisitor())
                  .thenComparingLong(Candidate::usedAt))
          .ifPresent(candidate -> candidate.tab().pause());
      pausedForMemory.increment();
    }
  }

  /** A seat outlasts its last tab by a heartbeat, which is long enough for a reload. */
  private void endIfLeft(VaadinSession session, Seat seat) {
    synchronized (this) {
      if (!seat.tabs.isEmpty() || System.nanoTime() - seat.heardAt < heartbeat.toNanos()) {
        return;
      }
      seats.remove(session);
    }
    WrappedSession http = session.getSession();
    try {
      if (http != null) {
        http.invalidate();
      }
    } catch (IllegalStateException endedMeanwhile) {
      // Then there is nothing left to do.
    }
  }
}
