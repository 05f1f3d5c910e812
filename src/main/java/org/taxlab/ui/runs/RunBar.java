package org.taxlab.ui.runs;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.RunService;
import org.taxlab.model.Internal;
import org.taxlab.questions.Remedy;

/**
 * Runs one job at a time in the background, and shows its status, its progress and Cancel.
 *
 * <p>Callbacks run with the session locked, so costly preparation belongs in the job. Leaving the
 * screen stops the run, and a bar that is attached again starts it anew.
 */
@StyleSheet("context://styles/run-bar.css")
public final class RunBar extends Composite<Div> {

  private static final String RUNNING = "Running…";

  private final RunService runs;
  private final Span status = new Span();
  private final ProgressBar progress = new ProgressBar();
  private final Button cancel = new Button("Cancel", event -> cancel());
  private final Button applyRemedy = new Button("Use these settings", event -> applyRemedy());
  private final List<Consumer<Outcome<?>>> endListeners = new ArrayList<>();

  /** Whose frames count; those of any other run are late, and dropped. */
  private @Nullable TabObserver<?> current;

  private @Nullable Runnable restart;
  private @Nullable Consumer<Remedy> remedyListener;
  private @Nullable Remedy offered;

  /** A screen's main bar, with the element ids {@code run-status} and {@code cancel}. */
  public RunBar(RunService runs) {
    this(runs, "run-status", "cancel");
  }

  /** A further bar, with the element ids {@code <name>-status} and {@code <name>-cancel}. */
  public RunBar(RunService runs, String name) {
    this(runs, name + "-status", name + "-cancel");
  }

  private RunBar(RunService runs, String statusId, String cancelId) {
    this.runs = runs;
    status.setId(statusId);
    status.getElement().setAttribute("role", "status");
    progress.getElement().setAttribute("aria-label", "Progress of the run");
    cancel.setId(cancelId);
    cancel.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
    cancel.addClassName("run-cancel");
    applyRemedy.setId(statusId.replace("-status", "-remedy"));
    applyRemedy.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_PRIMARY);
    getContent().addClassName("run-bar");
    getContent().add(status, progress, cancel, applyRemedy);
    display("idle", "");
  }

  /** Starts the job in place of the current one; {@code show} gets its frames and its result. */
  public <T> void start(Job<T> job, Consumer<T> show) {
    start(job, show, show);
  }

  /**
   * Starts the job in place of the current one.
   *
   * @param onFrame gets partial results; null if only progress is wanted
   */
  public <T> void start(Job<T> job, @Nullable Consumer<T> onFrame, Consumer<T> onResult) {
    TabObserver<T> observer =
        new TabObserver<>(getUI().orElseGet(UI::getCurrent), this, onFrame, onResult);
    current = observer;
    restart = () -> start(job, onFrame, onResult);
    progress.setValue(0);
    display("running", RUNNING);
    runs.start(this, job, observer);
  }

  /** Stops the current run, if there is one. What it has drawn stays. */
  public void cancel() {
    if (isRunning()) {
      runs.cancel(this);
      end(new Outcome.Cancelled<>());
    }
  }

  boolean isRunning() {
    return current != null;
  }

  /** Stops the current run, if there is one, and shows this text as the status. */
  public void showMessage(String text) {
    cancel();
    display("idle", text);
  }

  /**
   * Calls the listener whenever a run ends, unless a newer one has replaced it. That is before the
   * result is shown, and a cached result comes with no frame before it.
   */
  public void onEnd(Consumer<Outcome<?>> listener) {
    endListeners.add(listener);
  }

  /**
   * When a job is refused with settings that would fit the budget, offers them on a button, {@code
   * run-remedy} or {@code <name>-remedy}. The listener puts them in its form and runs again. A job
   * finds such settings by {@link org.taxlab.questions.Question#prepareWithin}.
   */
  @Internal
  public void onRemedy(Consumer<Remedy> listener) {
    remedyListener = listener;
  }

  @Override
  protected void onAttach(AttachEvent event) {
    if (current == null && restart != null) {
      restart.run();
    }
  }

  @Override
  protected void onDetach(DetachEvent event) {
    current = null;
    runs.cancel(this);
  }

  boolean isShowing(TabObserver<?> observer) {
    return current == observer;
  }

  void showWaiting(boolean forMemory) {
    status.setText(forMemory ? "Waiting for memory…" : RUNNING);
  }

  void showProgress(double fraction) {
    progress.setValue(fraction > 0 ? Math.min(fraction, 1) : 0);
  }

  void end(Outcome<?> outcome) {
    current = null;
    restart = null;
    if (outcome instanceof Outcome.Done<?> done) {
      double seconds = Math.max(0.01, done.elapsed().toMillis() / 1000.0);
      display("done", String.format(Locale.ROOT, "Done in %.2f s", seconds));
    } else if (outcome instanceof Outcome.Failed<?> failed) {
      display("failed", failed.message());
      offer(failed.remedy().orElse(null));
      // The field that caused it may lie far from here.
      getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
    } else {
      display("cancelled", "Cancelled before the end");
    }
    endListeners.forEach(listener -> listener.accept(outcome));
  }

  private void display(String state, String text) {
    getElement().setAttribute("data-state", state);
    status.setText(text);
    cancel.setEnabled(isRunning());
    offer(null);
  }

  private void offer(@Nullable Remedy remedy) {
    offered = remedy;
    applyRemedy.setVisible(remedy != null && remedyListener != null);
  }

  private void applyRemedy() {
    if (offered != null && remedyListener != null) {
      remedyListener.accept(offered);
      // The button goes, and would take the keyboard's place with it.
      status.getElement().executeJs("this.tabIndex = -1; this.focus({preventScroll: true})");
    }
  }
}
