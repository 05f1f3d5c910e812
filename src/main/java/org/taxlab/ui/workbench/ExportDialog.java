package org.taxlab.ui.workbench;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.shared.Registration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.taxlab.io.FileNames;
import org.taxlab.io.Json;
import org.taxlab.io.PathTables;
import org.taxlab.io.ResultTables;
import org.taxlab.io.Xlsx;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;
import org.taxlab.ui.download.Download;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.ScreenDialog;

/** The downloads. Results are offered only when they are complete and belong to the form. */
final class ExportDialog extends ScreenDialog {
  private final Scenario scenario;
  private final LiveResults results;
  private final Div content = new Div();

  ExportDialog(Scenario scenario, LiveResults results) {
    this.scenario = scenario;
    this.results = results;
    setHeaderTitle("Export");
    setWidth("40rem");
    content.addClassName("stack");
    add(content);
    getFooter().add(new Button("Close", click -> close()));
    refresh();
    Registration whenFinished = results.onFinish(this::refresh);
    addDetachListener(closed -> whenFinished.remove());
  }

  private void refresh() {
    Optional<Result> result = results.finished().map(Findings::result);
    Optional<SamplePath> path = results.chosenPath();
    Div files = new Div();
    files.addClassName("workbench-exports");
    offer(
        files,
        "Scenario",
        "json",
        Optional.of(scenario),
        Json::toBytes,
        "All settings, to import again or run on the command line.");
    offer(
        files,
        "Results",
        "xlsx",
        result,
        r -> Xlsx.toBytes(ResultTables.workbook(r)),
        "Series, densities, parameters and seed in one workbook.");
    offer(
        files,
        "Results",
        "csv",
        result,
        r -> ResultTables.series(r).toCsv(),
        "A row for each series and time.");
    offer(
        files,
        "Densities",
        "csv",
        result,
        r -> ResultTables.densities(r).toCsv(),
        "A row for each point of each density.");
    offer(
        files,
        "Results",
        "json",
        result,
        Json::toBytes,
        "Everything, as the command line's run writes it.");
    offer(
        files,
        "Events",
        "csv",
        path,
        p -> PathTables.events(p).toCsv(),
        path.map(
                p ->
                    "Each audit and imitation on path "
                        + p.index()
                        + ". Choose another under Playback.")
            .orElse("No path with events is on show."));
    content.removeAll();
    if (result.isEmpty()) {
      content.add(Notice.info("Results can be exported once the run is done."));
    }
    content.add(files, ResultPanel.hint("Each chart has its own buttons for PNG and SVG."));
  }

  private <T> void offer(
      Div files,
      String what,
      String type,
      Optional<T> source,
      Function<T, byte[]> write,
      String help) {
    String suffix = what.toLowerCase(Locale.ROOT);
    String fileName = FileNames.of(scenario.name() + " " + suffix, type);
    DownloadButton button =
        new DownloadButton(
            what + " (." + type + ")",
            () -> source.map(value -> new Download(fileName, () -> write.apply(value))));
    button.setId("export-" + suffix + "-" + type);
    button.setEnabled(source.isPresent());
    files.add(button, ResultPanel.hint(help));
  }
}
