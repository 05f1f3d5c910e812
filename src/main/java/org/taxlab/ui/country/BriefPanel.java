package org.taxlab.ui.country;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.Optional;
import org.taxlab.io.FileNames;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Question;
import org.taxlab.questions.Resources;
import org.taxlab.questions.brief.Brief;
import org.taxlab.questions.compare.CompareAnswer;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.download.Download;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.navigation.FittedDraws;
import org.taxlab.ui.runs.RunBar;

/** Works out the parts of a brief, and offers the file. */
final class BriefPanel extends Div {
  private final transient ResultCache cache;
  private final transient Budget budget;
  private final RunBar bar;
  private final Div result = new Div();

  /** A brief, written. */
  private record Written(List<String> headlines, String html) {}

  BriefPanel(RunService runs, ResultCache cache, Budget budget) {
    this.cache = cache;
    this.budget = budget;
    bar = new RunBar(runs);
    result.addClassNames("stack", "country-brief");
    addClassName("stack");
    add(bar, result);
    setVisible(false);
  }

  void make(Question check) {
    Optional<Question> history = FittedDraws.historyBehind(check);
    setVisible(true);
    result.removeAll();
    bar.start(job(check, history), null, written -> offer(written, check.scenario()));
    getElement().executeJs("setTimeout(() => this.scrollIntoView({block: 'center'}))");
  }

  private Job<Written> job(Question check, Optional<Question> history) {
    return (workers, progress) -> {
      CompareAnswer effect =
          CompareQuestion.answer(
              cache.compare(Brief.comparison(check), workers, within(progress, 0, 0.1)));
      Answer held = answer(check, workers, within(progress, 0.1, 0.6));
      Answer fit =
          history.map(asked -> answer(asked, workers, within(progress, 0.6, 1))).orElse(null);
      Brief brief = new Brief(effect, held, fit);
      return new Written(brief.headlines(), new String(brief.toHtml(), UTF_8));
    };
  }

  private record Key(Question question) {}

  private Answer answer(Question question, Workers workers, ProgressListener<Answer> progress) {
    return cache.get(
        new Key(question),
        question.prepareWithin(budget).bytes(),
        (shared, report) -> question.ask(new Resources(budget, shared), report),
        workers,
        progress);
  }

  /** A part's progress as a stretch of the whole. The bar shows no frames. */
  private static <T> ProgressListener<T> within(
      ProgressListener<Written> whole, double from, double to) {
    return (done, soFar) ->
        whole.report(from + done * (to - from), () -> new Written(List.of(), ""));
  }

  private void offer(Written written, Scenario baseline) {
    Download file =
        new Download(
            FileNames.of(baseline.name(), "brief", "html"), () -> written.html().getBytes(UTF_8));
    Button download = new DownloadButton("Download the brief", () -> Optional.of(file));
    download.setId("country-brief");
    download.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    written.headlines().forEach(headline -> result.add(new Paragraph(headline)));
    result.add(new Div(download));
    download.focus();
  }
}
