package org.taxlab.ui.runs;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taxlab.hosting.TabWeight;
import org.taxlab.jobs.Footprint;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.RunObserver;

/** Carries one run's frames and outcome from background threads into its tab. */
final class TabObserver<T> implements RunObserver<T> {

  private final UI tab;
  private final RunBar bar;
  private final @Nullable Consumer<T> onFrame;
  private final Consumer<T> onResult;
  private volatile boolean weighed;
  private volatile long bytes;

  TabObserver(UI tab, RunBar bar, @Nullable Consumer<T> onFrame, Consumer<T> onResult) {
    this.tab = tab;
    this.bar = bar;
    this.onFrame = onFrame;
    this.onResult = onResult;
  }

  @Override
  public CompletionStage<?> frame(double fraction, Supplier<T> partial) {
    T frame = onFrame == null ? null : partial.get();
    if (frame != null && !weighed) {
      weigh(frame);
    }
    CompletableFuture<Boolean> shown = new CompletableFuture<>();
    inTab(
        () -> {
          bar.showProgress(fraction);
          if (onFrame != null && frame != null) {
            onFrame.accept(frame);
          }
          // The browser answers only after it has applied everything sent before.
          tab.getPage()
              .executeJs("return true")
              .then(Boolean.class, answer -> shown.complete(true), error -> shown.complete(false));
        });
    return shown;
  }

  @Override
  public void waitsForMemory(boolean waiting) {
    inTab(() -> bar.showWaiting(waiting));
  }

  @Override
  public void ended(Outcome<T> outcome) {
    if (outcome instanceof Outcome.Done<T> done) {
      weigh(done.result());
    }
    inTab(
        () -> {
          bar.end(outcome);
          if (outcome instanceof Outcome.Done<T> done) {
            onResult.accept(done.result());
          }
        });
  }

  /** A screen keeps what it was last given. Later frames are about as large as the first. */
  private void weigh(@Nullable T shown) {
    bytes = shown == null ? 0 : Footprint.bytesOf(shown);
    weighed = true;
  }

  private void inTab(Runnable update) {
    try {
      var unused =
          tab.access(
              () -> {
                if (bar.isShowing(this)) {
                  if (weighed) {
                    TabWeight.keeps(bar, bytes);
                  }
                  update.run();
                }
              });
    } catch (UIDetachedException e) {
      // The tab has closed, which also cancels the run.
    }
  }
}
