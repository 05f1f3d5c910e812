package org.taxlab.ui.explore;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.FileNames;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.RunService;
import org.taxlab.model.InvalidInputException;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.ChartGrid;
import org.taxlab.ui.download.Download;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.runs.RunBar;
import org.taxlab.ui.shell.EmptyState;
import org.taxlab.ui.shell.Notice;

/** Runs a question's job and shows its answer as it comes in. */
final class AnswerPanel extends Section {
  private static final String SCROLL_IF_HIDDEN =
      """
      const top = this.getBoundingClientRect().top;
      if (top < 0 || top > 0.75 * innerHeight) this.scrollIntoView();
      """;

  private final RunBar bar;
  private final BiConsumer<Answer, List<Double>> openPoint;
  private final Paragraph headline = new Paragraph();
  private final Paragraph basis = new Paragraph();
  private final Div notices = new Div();
  private final Div figures = new Div();
  private final Button openBest = new Button("Open in workbench", click -> openBest());
  private final DownloadButton download = new DownloadButton("Download CSV", this::csv);
  private final Set<Chart> clickable = new HashSet<>();
  private ChartGrid charts = new ChartGrid();
  private String fileName = "";
  private @Nullable Answer answer;

  /** {@code openPoint} gets the parameter values of a point that the user chose. */
  AnswerPanel(RunService runs, BiConsumer<Answer, List<Double>> openPoint) {
    this.bar = new RunBar(runs);
    this.openPoint = openPoint;
    bar.onEnd(this::ended);
    headline.setId("explore-answer");
    headline.addClassName("headline");
    basis.addClassName("muted");
    notices.addClassName("stack");
    openBest.setId("explore-open");
    download.setId("explore-download");
    Div toolbar = new Div(bar, openBest, download);
    toolbar.addClassName("toolbar");
    setAriaLabel("Answer");
    addClassNames("stack", "explore-answer");
    add(toolbar, headline, notices, figures, basis);
    clear();
  }

  /** Shows placeholders in place of an answer that belongs to another question or scenario. */
  void clear() {
    charts = new ChartGrid();
    charts.reserve(1);
    clickable.clear();
    figures.removeAll();
    figures.add(charts);
    notices.removeAll();
    answer = null;
    headline.setText("");
    basis.setText("");
    openBest.setVisible(false);
    download.setEnabled(false);
  }

  /** The old picture stays until the first new one arrives. */
  void start(Job<Answer> job, String title) {
    if (answer == null) {
      clear();
    }
    fileName = FileNames.of(title, "csv");
    download.setEnabled(false);
    openBest.setVisible(false);
    bar.start(job, this::show);
  }

  /** On a phone, or beside a long form, the answer may be out of sight of the button. */
  void bringIntoView() {
    getElement().executeJs(SCROLL_IF_HIDDEN);
  }

  void refuse(String advice) {
    bar.showMessage("");
    showNothing(advice);
  }

  private void show(Answer latest) {
    if (answer == null || !answer.warnings().equals(latest.warnings()) || latest.csv() != null) {
      showWarnings(latest);
    }
    answer = latest;
    headline.setText(latest.headline());
    basis.setText(latest.basis());
    charts.show(latest.figures().stream().map(Answer.Figure::spec).toList());
    for (int i = 0; i < latest.figures().size(); i++) {
      int figure = i;
      Chart chart = charts.charts().get(i);
      if (!latest.figures().get(i).points().isEmpty() && clickable.add(chart)) {
        chart.onPointClick(point -> clicked(figure, point));
      }
    }
    openBest.setVisible(!latest.best().isEmpty());
    download.setEnabled(latest.csv() != null);
  }

  private void ended(Outcome<?> outcome) {
    if (outcome instanceof Outcome.Failed<?>) {
      showNothing("Change the question as the message above says, then ask again.");
    } else if (outcome instanceof Outcome.Cancelled<?> && answer == null) {
      showNothing("Press “Find out” to start again.");
    }
  }

  /** An earlier answer would pass for the answer to what was just asked, so it goes. */
  private void showNothing(String advice) {
    clear();
    figures.removeAll();
    figures.add(new EmptyState("No answer yet", advice));
  }

  private void showWarnings(Answer shown) {
    notices.removeAll();
    shown.warnings().forEach(warning -> notices.add(Notice.warning(warning)));
  }

  private void clicked(int figure, Chart.Point point) {
    Answer shown = answer;
    if (shown != null && figure < shown.figures().size()) {
      shown.figures().get(figure).valuesAt(point).ifPresent(values -> open(shown, values));
    }
  }

  private void openBest() {
    if (answer != null) {
      open(answer, answer.best());
    }
  }

  private void open(Answer shown, List<Double> values) {
    try {
      openPoint.accept(shown, values);
    } catch (InvalidInputException invalid) {
      showWarnings(shown);
      notices.add(Notice.error("That point is no valid scenario: " + invalid.getMessage()));
    }
  }

  private Optional<Download> csv() {
    return Optional.ofNullable(answer)
        .map(Answer::csv)
        .map(bytes -> new Download(fileName, () -> bytes));
  }
}
