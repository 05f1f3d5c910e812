package org.taxlab.ui.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.io.ComparisonJson;
import org.taxlab.io.FileNames;
import org.taxlab.io.report.Caveats;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.questions.Remedy;
import org.taxlab.questions.compare.CompareAnswer;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.simulation.PairedResult;
import org.taxlab.ui.download.AnswerDownloads;
import org.taxlab.ui.download.ChartCaption;
import org.taxlab.ui.download.Download;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.runs.RunBar;
import org.taxlab.ui.shell.Notice;

/** Runs the comparison whenever its scenarios change, and shows the results as they come. */
final class LiveComparison extends Div {
  private final ResultCache cache;
  private final RunBar bar;
  private final Button again = new Button("Run again");
  private final Span settings = new Span();
  private final Div refusal = new Div();
  private final Summary summary = new Summary();
  private final ChartTabs charts = new ChartTabs();
  private final AnswerDownloads downloads = new AnswerDownloads();
  private @Nullable Comparison comparison;
  private @Nullable PairedResult finished;

  /** False while the picture is still that of the scenarios before the last change. */
  private boolean pictureIsCurrent;

  LiveComparison(RunService runs, ResultCache cache, Consumer<Remedy> onRemedy) {
    this.cache = cache;
    bar = new RunBar(runs);
    bar.onEnd(this::ended);
    bar.onRemedy(onRemedy);
    again.setId("run");
    again.addClickListener(click -> Optional.ofNullable(comparison).ifPresent(this::run));
    settings.addClassName("muted");
    Div files = new Div(downloads, new DownloadButton("Comparison file", this::comparisonFile));
    files.addClassName("toolbar");
    Div status = new Div(bar, again, settings, files);
    status.addClassNames("toolbar", "compare-status");
    refusal.addClassNames("stack", "notices");
    addClassName("stack");
    add(status, refusal, summary, charts);
    clear();
  }

  void follow(Comparison changed) {
    boolean sameRun = comparison != null && comparison.scenarios().equals(changed.scenarios());
    comparison = changed;
    if (changed.reforms().isEmpty()) {
      clear();
    } else if (!sameRun) {
      setVisible(true);
      settings.setText(Caveats.sharedSettings(changed));
      summary.showSettings(changed);
      run(changed);
    } else {
      setFinished(finished);
    }
  }

  void clear() {
    comparison = null;
    bar.showMessage("");
    setFinished(null);
    summary.clearFindings();
    charts.clear();
    setVisible(false);
  }

  private void run(Comparison asked) {
    pictureIsCurrent = false;
    setFinished(null);
    again.setVisible(false);
    refusal.removeAll();
    charts.setVisible(true);
    bar.start(
        (workers, progress) -> cache.compare(asked, workers, progress),
        this::show,
        result -> {
          show(result);
          setFinished(result.paired());
        });
  }

  private void show(ComparisonResult result) {
    pictureIsCurrent = true;
    CompareAnswer answer = CompareQuestion.answer(result);
    summary.showFindings(answer);
    charts.show(answer);
    ChartCaption.set(charts, answer, result.of(0).paths() == answer.scenario().run().paths());
  }

  private void ended(Outcome<?> outcome) {
    if (outcome instanceof Outcome.Done<?>) {
      return;
    }
    again.setVisible(true);
    if (!pictureIsCurrent) {
      summary.clearFindings();
      charts.clear();
      charts.setVisible(false);
    }
    if (outcome instanceof Outcome.Failed<?> failed && failed.remedy().isEmpty()) {
      bar.showMessage("Not run");
      refusal.add(
          Notice.error(failed.message() + "\nThe run settings are under the baseline's Edit."));
    }
  }

  private void setFinished(@Nullable PairedResult result) {
    finished = result;
    if (comparison == null || result == null) {
      downloads.clear();
    } else {
      // The files carry the name and the notes, which change without a new run.
      downloads.offer(CompareQuestion.answer(new ComparisonResult(comparison, result)));
    }
  }

  /** Needs no result, so a comparison that is too large here can go to the command line. */
  private Optional<Download> comparisonFile() {
    return Optional.ofNullable(comparison)
        .map(
            shown ->
                new Download(
                    FileNames.of(shown.name(), "json"),
                    () -> ComparisonJson.write(shown).getBytes(UTF_8)));
  }
}
