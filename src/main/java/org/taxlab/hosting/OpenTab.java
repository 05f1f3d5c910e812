package org.taxlab.hosting;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.time.Duration;

/** What the server knows of a tab without locking its session. */
final class OpenTab {
  /** A workbench with its charts, which a tab is taken for until it has been weighed. */
  static final long USUAL_BYTES = 1_500_000;

  /** A lecture is longer than anyone should keep a seat that they are not looking at. */
  private static final int LONGER_IN_VIEW = 4;

  private final UI ui;
  private final VaadinSession session;
  private volatile long usedAt = System.nanoTime();
  private int weighedVersion = -1;
  private volatile boolean inView = true;
  private volatile long bytes = USUAL_BYTES;

  OpenTab(UI ui) {
    this.ui = ui;
    session = ui.getSession();
  }

  void markUsed() {
    usedAt = System.nanoTime();
  }

  /** Turning to a tab or away from it is a use too. */
  void setInView(boolean inView) {
    markUsed();
    this.inView = inView;
  }

  boolean isInView() {
    return inView;
  }

  long usedAt() {
    return usedAt;
  }

  long bytes() {
    return bytes;
  }

  /** Call this with the session locked. */
  void weigh() {
    weighedVersion = ui.getInternals().getServerSyncId();
    bytes = TabWeight.of(ui);
  }

  /** Closes the tab if it is idle or its browser is gone, and otherwise renews its weight. */
  void review(Duration idle) {
    whileOpen(
        () -> {
          long unused = System.nanoTime() - usedAt;
          if (unused > idle.toNanos() * (inView ? LONGER_IN_VIEW : 1)
              || !session.getService().isUIActive(ui)) {
            remove();
          } else if (ui.getInternals().getServerSyncId() != weighedVersion) {
            weigh();
          }
        });
  }

  /** Frees all that it holds. Its page offers to carry on. */
  void pause() {
    bytes = 0;
    whileOpen(this::remove);
  }

  /** Vaadin would remove a closed tab only after the session's next request. */
  private void remove() {
    ui.accessSynchronously(
        () -> {
          ui.close();
          session.removeUI(ui);
        });
  }

  private void whileOpen(Runnable action) {
    var unused =
        session.access(
            () -> {
              if (ui.getSession() != null) {
                action.run();
              }
            });
  }
}
