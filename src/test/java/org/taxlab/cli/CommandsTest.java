package org.taxlab.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.cli.Invocation.COMBINED;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Flow;
import org.taxlab.model.PaperExample;

class CommandsTest {
  @Test
  void runWritesTheResultWithTheDocumentedNames() {
    JsonNode result = Invocation.of("run", COMBINED, "--paths", "50", "--seed", "-7").json();

    assertThat(result.fieldNames())
        .toIterable()
        .containsExactly(
            "scenario", "engineVersion", "times", "paths", "series", "densities", "conservation");
    assertThat(result.at("/series/x_1_1").fieldNames())
        .toIterable()
        .containsExactly("deterministic", "mean", "sd", "q05", "q25", "q50", "q75", "q95");
    assertThat(result.at("/densities/0").fieldNames())
        .toIterable()
        .containsExactly("series", "time", "grid", "density");
    assertThat(result.get("conservation").fieldNames())
        .toIterable()
        .containsExactly("population", "income");
    assertThat(result.get("paths").intValue()).isEqualTo(50);
    assertThat(ScenarioJson.fromTree(result.get("scenario")).run().seed()).isEqualTo(-7);
  }

  @Test
  void runGivesTheSameBytesOnAnyNumberOfThreadsAndOthersForAnotherSeed() {
    String one =
        Invocation.of("run", COMBINED, "--paths=600", "--threads=1", "--format=csv").result();

    assertThat(
            Invocation.of("run", COMBINED, "--paths=600", "--threads=3", "--format=csv").result())
        .isEqualTo(one);
    assertThat(
            Invocation.of("run", COMBINED, "--paths=600", "--seed=2")
                .json()
                .at("/series/gini/mean/100")
                .asText())
        .isNotEmpty()
        .isNotEqualTo(cells(one, "100,gini,")[3]);
  }

  @Test
  void csvHoldsTheSameNumbersAsJson() {
    JsonNode gini = Invocation.of("run", COMBINED, "--paths", "20").json().at("/series/gini");
    String csv = Invocation.of("run", COMBINED, "--paths", "20", "--format", "CSV").result();

    String[] header = cells(csv, "time,series,");
    String[] row = cells(csv, "37,gini,");
    for (int column = 2; column < 10; column++) {
      assertThat(Double.parseDouble(row[column]))
          .isEqualTo(gini.get(header[column]).get(37).doubleValue());
    }
  }

  @Test
  void workbookHoldsTheParametersAndTheSeed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.xlsx");
    String scenario = ScenarioJson.write(PaperExample.COMBINED.withName("=1+1"));

    Invocation.withInput(
            scenario, "run", "-", "--paths=5", "--seed=9007199254740993", "-o", file.toString())
        .result();

    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      assertThat(workbook.getSheets().map(Sheet::getName))
          .containsExactly("Series", "Densities", "Parameters", "Summary", "Tables");
      assertThat(workbook.findSheet("Parameters").orElseThrow().read())
          .map(row -> row.getCellText(0) + " " + row.getCellText(1))
          .contains(
              "name =1+1", "run.seed 9007199254740993", "run.paths 5", "audit.effectiveness 0.1");
    }
  }

  @Test
  void pathLogsEachEventWithTheStatesAroundIt() {
    JsonNode path = Invocation.of("path", COMBINED, "--index", "3").json();
    String log = Invocation.of("path", COMBINED, "--index=3", "--table=events").result();

    assertThat(path.get("events")).hasSizeGreaterThan(50);
    for (JsonNode event : path.get("events")) {
      boolean audit = event.get("kind").textValue().equals("audit");
      String shrinking = audit ? "/0/1" : "/0/0";
      assertThat(event.at("/after" + shrinking).doubleValue())
          .isCloseTo(0.9 * event.at("/before" + shrinking).doubleValue(), within(1e-14));
    }
    assertThat(log.lines().filter(line -> line.contains(",gini,")))
        .hasSize(path.get("events").size());
  }

  @Test
  void equilibriumIsAStateThatTheFlowLeavesAlone() {
    JsonNode result = Invocation.of("equilibrium", COMBINED).json();

    double[][] state = new double[3][2];
    for (int i = 0; i < 6; i++) {
      state[i / 2][i % 2] = result.get("state").get(i / 2).get(i % 2).doubleValue();
    }
    for (double[] change : new Flow(PaperExample.ECONOMY).derivative(state)) {
      assertThat(change).containsExactly(new double[2], within(1e-12));
    }
    assertThat(result.at("/indicators/compliantShare").doubleValue()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void importedTableRunsAtOnce() {
    Invocation imported = Invocation.of("import", "examples/classes.csv");

    JsonNode result =
        Invocation.withInput(imported.result(), "run", "-", "--paths=10", "-q").json();

    assertThat(result.at("/scenario/economy/incomes").toString())
        .isEqualTo("[21000,52000,95000,210000]");
    assertThat(result.at("/scenario/name").textValue()).isEqualTo("classes");
    assertThat(imported.err()).contains("Row 7 was left out", "Assumed: The payment size S");
  }

  @Test
  void importTakesColumnsAndRowsByOption() {
    String table = "who;a;b;c\nx;1;10;1\ny;3;60;12\nz;4;1;1\n";

    JsonNode economy =
        Invocation.withInput(
                table, "import", "-", "--share=A", "--total-income=b", "--tax=c", "--rows=2-3")
            .json()
            .get("economy");

    assertThat(economy.get("incomes").toString()).isEqualTo("[10,20]");
    assertThat(economy.get("taxRates").toString()).isEqualTo("[0.1,0.2]");
    assertThat(Invocation.withInput(table, "import", "-").refusal())
        .contains("--income or --total-income");
  }

  @Test
  void guessedEncodingIsReported(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "class,income\nbas,1\nélevé,2", ISO_8859_1);

    Invocation imported = Invocation.of("import", file.toString());

    assertThat(imported.result()).contains("élevé");
    assertThat(imported.err()).contains("Windows-1252");
    assertThat(Invocation.of("import", "examples/classes.csv").err())
        .doesNotContain("Windows-1252");
  }

  @Test
  void importTakesJsonAfterACommentForABrokenScenarioRatherThanATable() {
    String file = "// mine\n" + ScenarioJson.write(PaperExample.COMBINED);

    assertThat(Invocation.withInput(file, "import", "-").refusal()).contains("line 1", "comment");
  }

  @Test
  void importRefusesTableOptionsForAScenarioFile() {
    assertThat(Invocation.of("import", COMBINED, "--rows=1-2", "--rate=B").refusal())
        .contains("is a scenario", "--rate, --rows");
  }

  @Test
  void importPassesAScenarioFileOn() throws IOException {
    assertThat(ScenarioJson.read(Invocation.of("import", COMBINED).result()))
        .isEqualTo(ScenarioJson.read(Files.readAllBytes(Path.of(COMBINED))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu FILE                       | Did you mean "run"?
          FILE                           | Did you mean "run examples
          --server.port 8080             | --server.port=8080
          run                            | Missing required parameter: 'FILE'
          run FILE --path 5              | Did you mean --paths?
          run FILE --paths 2.5           | --paths is "2.5", but it must be a whole number
          run FILE --paths 0             | --paths is 0, but it must be a whole number between 1 and
          run FILE --threads 0           | --threads is 0
          run FILE --format pdf          | pdf
          run FILE --max-work 1e6        | lower run.
          run FILE --max-result-size 10  | lower run.samples
          run FILE -o missing/out.csv    | a folder that exists
          run missing.json               | missing.json: The file is not there
          run examples                   | a folder
          run examples/classes.csv       | line 1
          path FILE --index -1           | --index is -1
          import examples/classes.csv --income Avg_income | the nearest is "Average income"
          import examples/classes.csv --rows 3-           | --rows is "3-"
          """)
  void badInputExitsWithTwoAndSaysWhy(String line, String message) {
    assertThat(Invocation.of(line.replace("FILE", COMBINED).split(" ", -1)).refusal())
        .contains(message);
  }

  @Test
  void onlySpringSettingsStartTheServer() {
    assertThat(Commands.areAskedFor()).isFalse();
    assertThat(Commands.areAskedFor("--server.port=0", "--taxlab.data-dir=a b", "--debug"))
        .isFalse();
    for (String word : List.of("rnu", "--help", "-V", "run")) {
      assertThat(Commands.areAskedFor(word, "--server.port=0")).isTrue();
    }
  }

  @Test
  void everyCommandHasHelp() {
    assertThat(Invocation.of("--help").result()).contains("run", "path", "equilibrium", "import");
    assertThat(Invocation.of("run", "--help").result())
        .contains("--paths", "--seed", "--threads", "--format");
  }

  private static String[] cells(String csv, String start) {
    return csv.lines()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow()
        .split(",", -1);
  }
}
