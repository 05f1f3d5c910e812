package org.taxlab.ui.importing;

import java.util.List;
import org.taxlab.io.FileNames;
import org.taxlab.io.ScenarioJson;
import org.taxlab.io.table.ClassTable;
import org.taxlab.io.table.Sheet;
import org.taxlab.io.table.TableFile;
import org.taxlab.model.Scenario;

/** What an upload or a paste turned out to be. */
sealed interface Source {
  record ScenarioFile(Scenario scenario) implements Source {}

  /** A table, opened at the sheet most likely meant. */
  record Table(String title, TableFile file, Sheet sheet) implements Source {}

  static Source read(String fileName, byte[] content) {
    if (ScenarioJson.resembles(content)) {
      return new ScenarioFile(ScenarioJson.read(content));
    }
    TableFile file = TableFile.read(content);
    Sheet sheet = file.likelySheet();
    // With no other sheet to turn to, one without numbers is refused here rather than previewed.
    boolean onlySheet = file.sheetNames().size() == 1;
    return new Table(
        FileNames.title(fileName),
        file,
        onlySheet ? new ClassTable(sheet, List.of()).sheet() : sheet);
  }
}
