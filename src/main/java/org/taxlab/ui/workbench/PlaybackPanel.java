package org.taxlab.ui.workbench;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.RunService;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.SamplePath;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.form.NumberInput;
import org.taxlab.ui.runs.RunBar;

/** Plays one path, event by event. */
final class PlaybackPanel extends ResultPanel {
  private static final int TICK_MS = 80;

  private record Choice(Scenario scenario, int index) {}

  private final WorkbenchJobs jobs;
  private final RunBar bar;
  private final NumberInput pathNumber = new NumberInput("Path");
  private final Button play = new Button();
  private final TimeScrubber time = new TimeScrubber("playback-time", 0, this::scrubbed);
  private final Paragraph commentary = new Paragraph();
  private final Chart compliance = new Chart();
  private final Chart population = new Chart();
  private final Div stage = new Div(commentary, compliance, population);
  private int index;
  private @Nullable Choice requested;
  private @Nullable SamplePath path;
  private double tallestBar;
  private boolean playing;
  private boolean tickPending;

  PlaybackPanel(WorkbenchJobs jobs, RunService runs) {
    this.jobs = jobs;
    bar = new RunBar(runs, "replay");
    bar.addClassName("workbench-replay");
    bar.onEnd(this::replayEnded);
    pathNumber.setId("playback-path");
    pathNumber.setNumber(0);
    pathNumber.onNumber(number -> redraw());
    play.setId("play");
    play.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    play.addClickListener(click -> playOrPause());
    commentary.setId("playback-commentary");
    stage.addClassNames("stack", "workbench-stage");
    pause();
    Div controls = new Div(pathNumber, play, time);
    controls.addClassName("workbench-player");
    add(
        hint(
            "Watch one path, a single possible history, unfold. One path can stray far from the mean. Paths are numbered from 0."),
        controls,
        bar,
        stage);
  }

  /** The path on show, if it belongs to this scenario. */
  Optional<SamplePath> pathOf(Scenario scenario) {
    return Optional.ofNullable(path).filter(shown -> shown.scenario().equals(scenario));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (!visible) {
      pause();
    }
  }

  @Override
  void draw(Findings findings) {
    readPathNumber(findings.scenario().run().paths());
    Choice choice = new Choice(findings.scenario(), index);
    if (!choice.equals(requested)) {
      requested = choice;
      bar.start(jobs.replay(choice.scenario(), choice.index()), null, this::replayed);
    }
    pathOf(findings.scenario())
        .ifPresent(
            shown ->
                compliance.show(
                    ReferencePlots.trajectory(
                        findings, findings.compliantShare(), List.of(shown), Double.NaN)));
  }

  private void readPathNumber(int paths) {
    pathNumber
        .number()
        .ifPresent(
            number -> {
              if (number >= 0 && number < paths && number == Math.rint(number)) {
                index = (int) number;
              } else {
                pathNumber.showProblem(
                    "must be a whole number from 0 to " + NumberText.count(paths - 1));
              }
            });
  }

  private void replayEnded(Outcome<?> outcome) {
    boolean done = outcome instanceof Outcome.Done;
    stage.setVisible(done);
    if (!done) {
      requested = null;
      pause();
    }
  }

  private void replayed(SamplePath replayed) {
    path = replayed;
    tallestBar = Math.min(1, Math.ceil(largestClassShare(replayed) * 20) / 20);
    redraw();
    showMoment();
  }

  private void showMoment() {
    if (path != null) {
      Scenario scenario = path.scenario();
      PathMoment moment =
          new PathMoment(path, scenario.run().horizon() * time.step() / TimeScrubber.STEPS);
      time.showTime(Measures.of(scenario), moment.time());
      compliance.setCursor(moment.time());
      population.show(PopulationPlots.population(scenario.economy(), moment.state(), tallestBar));
      commentary.setText(moment.describe());
    }
  }

  private void scrubbed() {
    pause();
    showMoment();
  }

  private void playOrPause() {
    if (playing) {
      pause();
      return;
    }
    if (time.step() == TimeScrubber.STEPS) {
      time.moveTo(0);
    }
    playing = true;
    play.setText("Pause");
    play.setIcon(VaadinIcon.PAUSE.create());
    awaitTick();
  }

  private void pause() {
    playing = false;
    play.setText("Play");
    play.setIcon(VaadinIcon.PLAY.create());
  }

  /**
   * The browser asks for each step, so a slow one falls behind no queue, and a closed one stops.
   */
  private void awaitTick() {
    if (!tickPending) {
      tickPending = true;
      getUI()
          .orElseThrow()
          .getPage()
          .executeJs("return new Promise(done => setTimeout(() => done(true), $0))", TICK_MS)
          .then(answer -> tick());
    }
  }

  private void tick() {
    tickPending = false;
    if (playing && isAttached()) {
      time.moveTo(time.step() + 1);
      showMoment();
      if (time.step() < TimeScrubber.STEPS) {
        awaitTick();
      } else {
        pause();
      }
    }
  }

  private static double largestClassShare(SamplePath path) {
    return IntStream.range(0, path.times().length)
        .mapToObj(path::state)
        .flatMapToDouble(
            (Matrix state) -> IntStream.range(0, state.rows()).mapToDouble(state::rowSum))
        .max()
        .orElse(1);
  }
}
