package org.taxlab.ui.workbench;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.RunService;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;
import org.taxlab.ui.download.ChartCaption;
import org.taxlab.ui.form.ScenarioForm;
import org.taxlab.ui.runs.RunBar;

/** Runs whatever the form says, and shows what comes back. The old picture stays until then. */
final class LiveResults {
  private static final String OUTDATED = "outdated";

  private final ScenarioForm form;
  private final WorkbenchJobs jobs;
  private final RunBar bar;
  private final RunSummary summary;
  private final PlaybackPanel playback;
  private final ResultTabs tabs;
  private final List<Runnable> finishListeners = new ArrayList<>();
  private final Supplier<Anchors> anchors;
  private @Nullable Order started;
  private @Nullable Result referenceRun;
  private @Nullable Findings findings;

  private record Order(Scenario scenario, Anchors anchors) {}

  LiveResults(
      ScenarioForm form,
      Supplier<Anchors> anchors,
      WorkbenchJobs jobs,
      RunService runs,
      ChangeEffect effect,
      Component steps) {
    this.anchors = anchors;
    this.form = form;
    this.jobs = jobs;
    bar = new RunBar(runs);
    playback = new PlaybackPanel(jobs, runs);
    tabs =
        new ResultTabs(
            playback, (shown, inView) -> effect.show(shown, inView, anchors.get().isPinned()));
    Button run = new Button("Run", click -> run());
    run.setId("run");
    run.addThemeVariants(ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_SMALL);
    Div runControls = new Div(run, bar, steps);
    runControls.addClassName("workbench-run");
    summary = new RunSummary(effect, runControls);
    bar.onEnd(this::ended);
    bar.onRemedy(remedy -> form.changeRun(remedy.question().scenarioAsRun().run()));
  }

  /** Calls the listener when a run has delivered its last findings. */
  Registration onFinish(Runnable listener) {
    return Registration.addAndRemove(finishListeners, listener);
  }

  Component summary() {
    return summary;
  }

  Component charts() {
    return tabs;
  }

  /** Runs the form, unless it still says what was last run: "0.1" typed as "0.10", say. */
  void follow() {
    if (started == null || !started.equals(order())) {
      run();
    }
  }

  /** The findings for the form as it stands, once all paths are in. */
  Optional<Findings> finished() {
    return Optional.ofNullable(findings).filter(Findings::isComplete).filter(this::matchesForm);
  }

  /** The path last played back for the form as it stands, or else the first. */
  Optional<SamplePath> chosenPath() {
    List<SamplePath> drawn =
        findings != null && matchesForm(findings) ? findings.paths() : List.of();
    return form.scenario().flatMap(playback::pathOf).or(() -> drawn.stream().findFirst());
  }

  private @Nullable Order order() {
    return form.scenario().map(scenario -> new Order(scenario, anchors.get())).orElse(null);
  }

  private void run() {
    started = order();
    if (started == null) {
      bar.showMessage("Waiting for a correction");
      summary.showProblems(form.problems(), form::reveal);
      showOutdated();
    } else {
      summary.clearObstacles();
      tabs.setVisible(true);
      bar.start(
          jobs.study(started.scenario(), started.anchors().reference(), referenceRun),
          this::show,
          this::finish);
    }
  }

  private void show(Findings newest) {
    findings = newest;
    referenceRun = newest.referenceRun().orElse(referenceRun);
    summary.show(newest);
    tabs.show(newest);
    tabs.getElement().getClassList().remove(OUTDATED);
    ChartCaption.set(tabs, newest.scenariosDrawn(), newest.isComplete());
  }

  private void finish(Findings last) {
    show(last);
    finishListeners.forEach(Runnable::run);
  }

  private void ended(Outcome<?> outcome) {
    if (!(outcome instanceof Outcome.Done) && (findings == null || !matchesForm(findings))) {
      summary.showNotRun();
      showOutdated();
    }
  }

  /** The last charts stay, but must not pass for those of the form. */
  private void showOutdated() {
    tabs.setVisible(findings != null);
    tabs.getElement().getClassList().add(OUTDATED);
  }

  private boolean matchesForm(Findings shown) {
    return form.scenario().filter(shown.scenario()::equals).isPresent();
  }
}
