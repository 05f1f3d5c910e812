package org.taxlab.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.taxlab.cli.Invocation;

class ReleasedCommandsTest {

  static Stream<Arguments> commands() throws IOException {
    return Fixtures.listed("commands.txt");
  }

  static Stream<Arguments> options() throws IOException {
    return Fixtures.listed("options.txt");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void commandGivesWhatItGave(String output, List<String> words, @TempDir Path folder)
      throws IOException {
    Path written = folder.resolve(output);
    Stream<String> arguments =
        Stream.concat(
            words.stream().map(w -> w.matches("\\w+\\.(json|csv)") ? "" + Fixtures.file(w) : w),
            Stream.of("-o", written.toString()));

    Invocation.of(arguments.toArray(String[]::new)).result();

    assertThat(Likeness.differences(output, released(output), Fixtures.tree(written))).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("options")
  void commandOffersItsOptions(String command, List<String> options) {
    String help = Invocation.of(command, "--help").result();

    assertThat(help.split("[^\\w-]+")).containsAll(options);
  }

  @Test
  void comparisonFileGivesAReport(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("report.html");

    Invocation.of("compare", "" + Fixtures.file("comparison.json"), "--report", "" + report)
        .result();

    assertThat(Files.readString(report)).contains("Audit more?", "More audits", "<svg");
  }

  @Test
  void movedNumbersAndLostFieldsAreNoticedButAdditionsAreNot() throws IOException {
    JsonNode released = released("run.json");
    ObjectNode now = released.deepCopy();
    now.put("added", 1).remove("paths");
    now.withArray("/series/compliantShare/mean").set(1, 0.496226318);
    now.withArray("/series/compliantShare/q50").set(1, 0.501).set(2, 0.6);
    now.withArray("/densities").set(0, now.at("/densities/2"));

    assertThat(Likeness.differences("", released, now))
        .map(difference -> difference.split(" ", 2)[0])
        .containsExactly(
            "/paths",
            "/series/compliantShare/mean/1",
            "/series/compliantShare/q50/2",
            "/densities/0/series",
            "/densities/0/density");
  }

  private static JsonNode released(String output) throws IOException {
    return Fixtures.tree(Fixtures.FOLDER.resolve("outputs").resolve(output));
  }
}
