package org.taxlab.ui.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taxlab.ui.BrowserTest;

/** A researcher reproduces the stationary densities, exports them, and checks them with the jar. */
class ResearcherJourneyIT extends BrowserTest {

  @TempDir private Path folder;

  @Test
  void theTourTheExportAndTheCommandLineGiveTheSameNumbers() throws Exception {
    open("/paper");
    page.locator(".tour-contents").getByText("The distribution settles").click();
    page.locator("#finding:has-text('Sampling noise alone')").waitFor();
    String shiftOnTour =
        page.locator(".data-table[aria-label*='minus x*'] tbody tr")
            .first()
            .locator("td")
            .nth(1)
            .textContent();

    page.locator("#open-in-workbench").click();
    page.locator("#export").waitFor();
    waitUntilDone();
    page.locator("#export").click();
    String scenario = export("scenario-json").toString();
    Path exportedResult = export("results-json");
    Path exportedDensities = export("densities-csv");

    Path result = jar("run", scenario, "--threads", "1");
    assertThat(result).hasSameBinaryContentAs(exportedResult);

    JsonNode json = new ObjectMapper().readTree(result.toFile());
    JsonNode lateDensity = json.at("/densities/3");
    assertThat(lateDensity.get("series").asText()).isEqualTo("x_1_1");
    assertThat(densityColumn(exportedDensities, "x_1_1", 100))
        .isNotEmpty()
        .containsExactlyElementsOf(
            lateDensity.get("density").valueStream().map(JsonNode::asDouble).toList());

    double equilibrium =
        new ObjectMapper()
            .readTree(jar("equilibrium", scenario).toFile())
            .at("/state/0/0")
            .asDouble();
    double shift = json.at("/series/x_1_1/mean/100").asDouble() - equilibrium;
    assertThat(Double.parseDouble(shiftOnTour.replace('−', '-').replaceAll(" .*", "")))
        .isCloseTo(100 * shift, within(0.005));
  }

  private Path export(String what) {
    Path file = folder.resolve(what.replace('-', '.'));
    page.waitForDownload(() -> page.locator("#export-" + what).click()).saveAs(file);
    return file;
  }

  /** Runs the packaged jar, and returns the file that holds its output. */
  private Path jar(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-jar", Path.of("target/taxlab.jar").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    Path output = folder.resolve(arguments[0] + ".out");
    Path errors = folder.resolve(arguments[0] + ".err");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the command ends").isTrue();
      assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
    } finally {
      process.destroy();
    }
    return output;
  }

  private static List<Double> densityColumn(Path csv, String series, double time) throws Exception {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = CSVParser.parse(Files.readString(csv).replace("\uFEFF", ""), format)) {
      return rows.stream()
          .filter(
              row ->
                  row.get("series").equals(series) && Double.parseDouble(row.get("time")) == time)
          .map(row -> Double.valueOf(row.get("density")))
          .toList();
    }
  }
}
