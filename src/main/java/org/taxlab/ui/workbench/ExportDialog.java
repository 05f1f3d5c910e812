package org.taxlab.ui.workbench;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import java.util.function.Supplier;
import org.taxlab.io.FileNames;
import org.taxlab.io.Json;
import org.taxlab.io.PathTables;
import org.taxlab.io.ResultTables;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.questions.run.PathQuestion;
import org.taxlab.questions.run.RunQuestion;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;
import org.taxlab.ui.download.AnswerDownloads;
import org.taxlab.ui.download.AnswerFile;
import org.taxlab.ui.download.Download;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.ScreenDialog;

/** The downloads. Results are offered only when they are complete and belong to the form. */
final class ExportDialog extends ScreenDialog {
  private final Scenario scenario;
  private final LiveResults results;
  private final Div content = new Div();
  private final Div files = new Div();

  ExportDialog(Scenario scenario, LiveResults results) {
    this.scenario = scenario;
    this.results = results;
    setHeaderTitle("Export");
    setWidth("42rem");
    content.addClassName("stack");
    files.addClassName("workbench-exports");
    add(content);
    getFooter().add(new Button("Close", click -> close()));
    refresh();
    Registration whenFinished = results.onFinish(this::refresh);
    addDetachListener(closed -> whenFinished.remove());
  }

  private void refresh() {
    Optional<Result> result = results.finished().map(Findings::result);
    files.removeAll();
    offerRun(result);
    offer(
        "scenario-json",
        "Scenario (.json)",
        Optional.of(own("scenario", "json", () -> Json.toBytes(scenario))),
        "All settings, to import again or run on the command line.");
    offerPath(results.chosenPath());
    content.removeAll();
    if (result.isEmpty()) {
      content.add(Notice.info("Results can be exported once the run is done."));
    }
    content.add(files, ResultPanel.hint("Each chart has its own buttons for PNG and SVG."));
  }

  private void offerRun(Optional<Result> result) {
    Optional<Answer> run = result.map(RunQuestion::answer);
    offer("report", AnswerFile.REPORT, run, "The answer, its assumptions and charts, to print.");
    offer("results-xlsx", AnswerFile.WORKBOOK, run, "A summary, series, densities and settings.");
    offer("results-csv", AnswerFile.CSV, run, "A row for each series and time.");
    offer(
        "densities-csv",
        "Densities (.csv)",
        result.map(done -> own("densities", "csv", () -> ResultTables.densities(done).toCsv())),
        "A row for each point of each density.");
    offer("results-json", AnswerFile.JSON, run, "As the command line's run writes them.");
    offer("question", AnswerFile.QUESTION, run, "To repeat this run with ask or the API.");
  }

  private void offerPath(Optional<SamplePath> path) {
    offer(
        "events-csv",
        "Events (.csv)",
        path.map(one -> own("events", "csv", () -> PathTables.events(one).toCsv())),
        path.map(one -> "Each audit and imitation on path " + one.index() + ".")
            .orElse("No path with events is on show."));
    path.ifPresent(
        one -> {
          AnswerDownloads menu = new AnswerDownloads("Path " + one.index());
          menu.setId("export-path");
          menu.offer(PathQuestion.answer(one));
          files.add(
              menu, ResultPanel.hint("This path's own files. Choose another under Playback."));
        });
  }

  private Download own(String what, String extension, Supplier<byte[]> bytes) {
    return new Download(FileNames.of(scenario.name(), what, extension), bytes);
  }

  private void offer(String id, AnswerFile file, Optional<Answer> answer, String help) {
    offer(id, file.label(), answer.map(file::of), help);
  }

  private void offer(String id, String label, Optional<Download> download, String help) {
    DownloadButton button = new DownloadButton(label, () -> download);
    button.setId("export-" + id);
    button.setEnabled(download.isPresent());
    files.add(button, ResultPanel.hint(help));
  }
}
