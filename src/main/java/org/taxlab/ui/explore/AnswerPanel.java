package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.Outcome;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.PlainRefusal;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.fit.FitAnswer;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.ChartGrid;
import org.taxlab.ui.download.AnswerDownloads;
import org.taxlab.ui.download.ChartCaption;
import org.taxlab.ui.navigation.NextStep;
import org.taxlab.ui.runs.RunBar;
import org.taxlab.ui.shell.DataTable;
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
  private final Consumer<Candidate> open;
  private final Paragraph asked = new Paragraph();
  private final Paragraph headline = new Paragraph();
  private final Div findings = new Div();
  private final Div notices = new Div();
  private final Div figures = new Div();
  private final Div precision = new Div();
  private final Details tables = new Details("The numbers");
  private final Button openBest = new Button("Open in workbench", click -> openBest());
  private final Button compareBest = new Button("Compare this");
  private final Button checkReform = new Button("Check a reform against this fit");
  private final Button toWorkbench = new Button("Simulate in workbench");
  private final AnswerDownloads downloads = new AnswerDownloads();
  private final NextStep next = new NextStep();
  private final Set<Chart> clickable = new HashSet<>();
  private ChartGrid charts = new ChartGrid();
  private @Nullable AnswerFrame shown;

  /** False while the picture is still that of the question before. */
  private boolean current;

  /** {@code open} gets the scenario behind a point that the user chose. */
  AnswerPanel(RunBar bar, Component actions, Consumer<Candidate> open) {
    this.bar = bar;
    this.open = open;
    bar.onEnd(this::ended);
    asked.setId("explore-asked");
    asked.addClassName("muted");
    headline.setId("explore-answer");
    headline.addClassName("headline");
    precision.addClassName("muted");
    notices.addClassName("stack");
    tables.setId("explore-tables");
    tables.addOpenedChangeListener(change -> showTables());
    openBest.setId("explore-open");
    checkReform.setId("explore-check-reform");
    compareBest.setId("explore-compare");
    toWorkbench.setId("explore-simulate");
    downloads.setId("explore-download");

    Div toolbar = new Div(bar, openBest, compareBest, checkReform, actions, downloads);
    toolbar.addClassName("toolbar");
    setAriaLabel("Answer");
    addClassNames("stack", "explore-answer");
    add(toolbar, asked, headline, findings, notices, next, figures, precision, tables);
    clear();
  }

  /** The listener gets the scenario that the answer recommends. */
  void onCompare(Consumer<Candidate> listener) {
    compareBest.addClickListener(
        click -> Optional.ofNullable(shown).flatMap(AnswerFrame::recommended).ifPresent(listener));
  }

  /** The listener gets the fit against whose uncertainty a reform is to be checked. */
  void onCheckReform(Consumer<FitAnswer> listener) {
    checkReform.addClickListener(
        click -> {
          if (shown != null && shown.answer() instanceof FitAnswer fit) {
            listener.accept(fit);
          }
        });
  }

  /** The way on from a question that has no answer here. */
  void onSimulate(Runnable listener) {
    toWorkbench.addClickListener(click -> listener.run());
  }

  /** Shows placeholders in place of an answer that belongs to another question or scenario. */
  void clear() {
    shown = null;
    charts = new ChartGrid();
    charts.setMaxColumns(2);
    charts.reserve(1);
    clickable.clear();
    List.of(asked, headline, findings, notices, figures, precision)
        .forEach(HasComponents::removeAll);
    figures.add(charts);
    withdrawResult();
  }

  /** The old picture stays until the first new one arrives. */
  void start(Job<AnswerFrame> job) {
    if (shown == null) {
      clear();
    }
    current = false;
    withdrawResult();
    bar.start(job, this::show, this::finish);
  }

  /** On a phone, or beside a long form, the answer may be out of sight of the button. */
  void bringIntoView() {
    getElement().executeJs(SCROLL_IF_HIDDEN);
  }

  void refuse(String advice) {
    bar.showMessage("");
    showNothing(advice);
  }

  private void withdrawResult() {
    openBest.setVisible(false);
    compareBest.setVisible(false);
    checkReform.setVisible(false);
    tables.setVisible(false);
    downloads.clear();
    next.hide();
  }

  private void show(AnswerFrame latest) {
    // A notice that is made anew is read out anew.
    if (shown == null || !current || !shown.caveats().equals(latest.caveats())) {
      showCaveats(latest);
    }
    shown = latest;
    current = true;
    asked.setText(latest.asked());
    headline.setText(latest.findings().stream().findFirst().orElse(""));
    showParagraphs(findings, latest.findings().stream().skip(1).toList());
    showParagraphs(precision, latest.precision());
    charts.show(latest.figures().stream().map(AnswerFigure::spec).toList());
    ChartCaption.set(charts, latest.answer(), false);
    for (int i = 0; i < latest.figures().size(); i++) {
      int figure = i;
      Chart chart = charts.charts().get(i);
      if (latest.figures().get(i).points() != null && clickable.add(chart)) {
        chart.onPointClick(point -> clicked(figure, point));
      }
    }
  }

  private void finish(AnswerFrame last) {
    show(last);
    openBest.setVisible(last.recommended().isPresent());
    // A fitted scenario is a new baseline, and no reform of the old one.
    boolean fitted = last.answer() instanceof FitAnswer;
    compareBest.setVisible(last.recommended().isPresent() && !fitted);
    checkReform.setVisible(fitted);
    tables.setVisible(!last.tables().isEmpty());
    showTables();
    downloads.offer(last.answer());
    next.after(last.answer());
    ChartCaption.set(charts, last.answer(), true);
  }

  private void showTables() {
    tables.removeAll();
    if (shown != null && tables.isOpened()) {
      for (ReadableTable table : shown.tables()) {
        DataTable view = new DataTable(table.caption(), table.headers());
        table
            .rows()
            .forEach(row -> view.addRow(row.stream().map(ReadableTable.Cell::text).toList()));
        tables.add(view);
      }
    }
  }

  private void ended(Outcome<?> outcome) {
    if (outcome instanceof Outcome.Failed<?> failed) {
      showNothing(
          failed.remedy().isPresent()
              ? "Press “Use these settings” above, or make the question smaller in your own way."
              : "Change the question as the message above says, then ask again.");
    } else if (outcome instanceof Outcome.Cancelled<?> && !current) {
      showNothing("Press “Find out” to start again.");
    }
  }

  /** An earlier answer would pass for the answer to what was just asked, so it goes. */
  private void showNothing(String advice) {
    clear();
    figures.removeAll();
    figures.add(new EmptyState("No answer yet", advice, toWorkbench));
  }

  private void showCaveats(AnswerFrame frame) {
    notices.removeAll();
    frame.caveats().forEach(caveat -> notices.add(Notice.warning(caveat.text())));
  }

  private static void showParagraphs(Div place, List<String> texts) {
    if (!place.getElement().getTextRecursively().equals(String.join("", texts))) {
      place.removeAll();
      texts.forEach(text -> place.add(new Paragraph(text)));
    }
  }

  private void clicked(int figure, Chart.Point point) {
    AnswerFrame frame = shown;
    if (frame == null || figure >= frame.figures().size()) {
      return;
    }
    try {
      Optional.ofNullable(frame.figures().get(figure).points())
          .flatMap(points -> points.at(point.column(), point.row()))
          .ifPresent(open);
    } catch (InvalidInputException invalid) {
      showCaveats(frame);
      notices.add(Notice.error("That point is no valid scenario: " + PlainRefusal.of(invalid)));
    }
  }

  private void openBest() {
    Optional.ofNullable(shown).flatMap(AnswerFrame::recommended).ifPresent(open);
  }
}
