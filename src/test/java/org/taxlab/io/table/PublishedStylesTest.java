package org.taxlab.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.taxlab.cli.Invocation;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Scenario;

/** Tables as statistical offices lay them out, through the import command. */
class PublishedStylesTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final List<String> USUAL =
      List.of("15000 40000 110000", "0.6 0.3 0.1", "0.04 0.15 0.3");
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|\\S+");

  /** The words for what expected.json describes, where a table is refused or warned of. */
  private static final Map<String, List<String>> REFUSALS =
      Map.of(
          "year-headers-empty-row.tsv", List.of("Cell B4", "leave out row 4", "--rows 2-3,5-7"),
          "formulas-without-values.xlsx", List.of("Cell D2", "a formula with no stored value"),
          "cover-sheet-first.xlsx", List.of("sheet \"Table\"", "B (\"Homes\"), C (\"Per year\")"),
          "two-line-header.csv",
              List.of("C (\"Everyone / Mean income\"), E (\"Renters / Mean income\")"),
          "negative-rate.csv", List.of("Cell C2", "must not be negative"),
          "negative-income-row.csv", List.of("leave out row 2", "--rows 3-5"));

  private static final Map<String, List<String>> WARNINGS =
      Map.of(
          "totals-as-income.csv",
          List.of("Warning: The income in column C", "--total-income C"),
          "flag-after-number.tsv",
          List.of("Flags beside", "Warning: No column is known to give shares"),
          "hidden-rows.xlsx",
          List.of("Warning: Left out as hidden in the sheet: rows 5-7"));

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> smallFilesGiveTheirExpectedReading() throws IOException {
    JsonNode expected = new ObjectMapper().readTree(TABLES.resolve("small/expected.json").toFile());
    assertThat(expected).hasSize(24);
    return expected.properties().stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getKey(), () -> checkSmall(file.getKey(), file.getValue())));
  }

  @TestFactory
  List<DynamicTest> eachStyleIsReadOrAskedAbout() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    Path file = null;
    for (String text :
        Stream.of(Files.readString(TABLES.resolve("styles.txt")).split("(?m)^=== "))
            .skip(1)
            .toList()) {
      List<String> lines = text.lines().toList();
      List<String> rows = lines.stream().skip(1).filter(line -> !line.startsWith(">")).toList();
      Path table = rows.isEmpty() ? file : Files.write(folder.resolve(tests.size() + ".csv"), rows);
      Map<String, String> wanted =
          lines.stream()
              .filter(line -> line.startsWith(">"))
              .map(line -> line.split(" ", 3))
              .collect(Collectors.toMap(w -> w[1], w -> w[2]));
      tests.add(DynamicTest.dynamicTest(lines.get(0), () -> checkStyle(table, wanted)));
      file = table;
    }
    return tests;
  }

  private static void checkSmall(String name, JsonNode expected) {
    Invocation run =
        run(
            TABLES.resolve("small").resolve(name),
            expected.get("options").valueStream().map(JsonNode::asText));
    if (REFUSALS.containsKey(name)) {
      assertThat(expected.has("refuseNaming") || expected.has("orRefuseNaming")).isTrue();
      assertRefused(run, REFUSALS.get(name));
      return;
    }
    assertSays(run, WARNINGS.getOrDefault(name, List.of()));
    if (name.equals("totals-as-income.csv")) {
      run =
          run(
              TABLES.resolve("small").resolve(name),
              Stream.of("--total-income", "C", "--share", "B", "--tax", "D"));
    }
    assertReads(
        run,
        Stream.of("incomes", "shares", "rates")
            .map(
                part ->
                    expected.get(part).toString().replaceAll("[\\[\\]\"]", "").replace(',', ' '))
            .toList());
  }

  private static void checkStyle(Path table, Map<String, String> wanted) {
    Stream<String> options =
        ARGUMENT
            .matcher(wanted.getOrDefault("options", ""))
            .results()
            .map(a -> a.group(1) == null ? a.group() : a.group(1));
    Invocation run = run(table, options);
    if (wanted.containsKey("refuses")) {
      assertRefused(run, List.of(wanted.get("refuses").split(" \\| ")));
      return;
    }
    List<String> parts =
        List.of(wanted.getOrDefault("reads", "usual / usual / usual").split(" / "));
    assertReads(
        run,
        IntStream.range(0, 3)
            .mapToObj(i -> parts.get(i).equals("usual") ? USUAL.get(i) : parts.get(i))
            .toList());
    assertSays(
        run, wanted.containsKey("says") ? List.of(wanted.get("says").split(" \\| ")) : List.of());
  }

  private static Invocation run(Path table, Stream<String> options) {
    return Invocation.of(
        Stream.concat(Stream.of("import", table.toString()), options).toArray(String[]::new));
  }

  private static void assertRefused(Invocation run, List<String> words) {
    assertThat(run.exitCode()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  private static void assertSays(Invocation run, List<String> words) {
    words.forEach(said -> assertThat(run.err()).contains(said));
    assertThat(run.err().lines().filter(line -> line.startsWith("Warning")))
        .allMatch(warning -> words.stream().anyMatch(warning::startsWith));
  }

  private static void assertReads(Invocation run, List<String> expected) {
    Scenario scenario = ScenarioJson.read(run.result());
    assertClose(run, scenario.economy().incomes(), expected.get(0));
    assertClose(run, Tables.shares(scenario), expected.get(1));
    assertThat(scenario.description().contains("Tax rates rise evenly"))
        .as(run.err())
        .isEqualTo(expected.get(2).equals("default"));
    if (!expected.get(2).equals("default")) {
      assertClose(run, scenario.economy().taxRates(), expected.get(2));
    }
  }

  private static void assertClose(Invocation run, List<Double> actual, String expected) {
    List<Double> values = Stream.of(expected.split(" ")).map(Double::valueOf).toList();
    assertThat(actual).as(run.err()).hasSameSizeAs(values);
    for (int j = 0; j < values.size(); j++) {
      assertThat(actual.get(j)).as(run.err()).isCloseTo(values.get(j), withinPercentage(1e-5));
    }
  }
}
