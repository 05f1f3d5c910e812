package org.taxlab.hosting;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the server knows of a tab without locking its session. */
final class OpenTab {
  private static final Logger LOG = LoggerFactory.getLogger(OpenTab.class);

  /** A workbench with its charts, which a tab is taken for until it has been weighed. */
  static final long USUAL_BYTES = 1_500_000;

  /** A lecture is longer than anyone should keep a seat that they are not looking at. */
  private static final int LONGER_IF_ATTENDED = 4;

  private final UI ui;
  private final VaadinSession session;
  private final LongSupplier nanoTime;
  private volatile long usedAt;
  private int weighedVersion = -1;
  private volatile boolean inView = true;
  private volatile boolean paused;
  private volatile long bytes = USUAL_BYTES;

  OpenTab(UI ui, LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    usedAt = nanoTime.getAsLong();
    this.ui = ui;
    session = ui.getSession();
  }

  /** Turning to a tab or away from it is a use too. */
  void setInView(boolean inView) {
    usedAt = nanoTime.getAsLong();
    this.inView = inView;
  }

  boolean isInView() {
    return inView;
  }

  long usedAt() {
    return usedAt;
  }

  long bytes() {
    return paused ? 0 : bytes;
  }

  /** Call this with the session locked. */
  void weigh() {
    weighedVersion = ui.getInternals().getServerSyncId();
    bytes = TabWeight.of(ui);
  }

  /**
   * Closes the tab if it is idle or its browser is gone. Any message to it counts as a use, so one
   * that only receives, as a projector does, stays while its lecture goes on.
   */
  void review(Duration idle) {
    betweenRequests(
        () -> {
          if (paused) {
            remove("the tabs hold too much");
          } else if (!session.getService().isUIActive(ui)) {
            remove("its browser is gone");
          } else if (ui.getInternals().getServerSyncId() != weighedVersion) {
            usedAt = nanoTime.getAsLong();
            weigh();
          } else if (nanoTime.getAsLong() - usedAt
              > idle.toNanos() * (isAttended() ? LONGER_IF_ATTENDED : 1)) {
            remove("it is idle");
          }
        });
  }

  /** Whoever leaves a dialog open is probably looking something up for it. */
  private boolean isAttended() {
    return inView
        || ui.hasModalComponent()
        || ui.getInternals().getActiveRouterTargetsChain().stream()
            .anyMatch(FollowsLecture.class::isInstance);
  }

  /** Frees all that it holds. Its page offers to carry on. */
  void pause() {
    paused = true;
    review(Duration.ZERO);
  }

  /** Vaadin would remove a closed tab only after the session's next request. */
  private void remove(String reason) {
    LOG.debug("A tab is paused, as {}", reason);
    ui.accessSynchronously(
        () -> {
          ui.close();
          session.removeUI(ui);
        });
  }

  /**
   * A busy session waits for the next review. A task queued with {@code access} would run within
   * its request, and take the tab away while Vaadin writes the response.
   */
  private void betweenRequests(Runnable action) {
    if (session.getLockInstance().tryLock()) {
      try {
        if (ui.getSession() != null) {
          action.run();
        }
      } finally {
        session.unlock();
      }
    }
  }
}
