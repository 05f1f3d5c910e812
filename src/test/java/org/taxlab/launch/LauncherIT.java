package org.taxlab.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taxlab.cli.Invocation;

class LauncherIT {
  private static final Path JAR = Path.of("target/taxlab.jar");

  @TempDir private Path folder;

  @Test
  void everyEntryOfEveryLibraryReadsAsTheJdkReadsIt() throws IOException {
    MappedJar jar = new MappedJar(ByteBuffer.wrap(Files.readAllBytes(JAR)));
    int libraries = 0;
    try (ZipInputStream outer = new ZipInputStream(Files.newInputStream(JAR))) {
      for (ZipEntry entry; (entry = outer.getNextEntry()) != null; ) {
        if (entry.getName().endsWith(".jar")) {
          libraries++;
          MappedJar library = new MappedJar(jar.read(entry.getName()));
          ZipInputStream inner = new ZipInputStream(outer);
          for (ZipEntry file; (file = inner.getNextEntry()) != null; ) {
            assertThat(library.read(file.getName()))
                .as(file.getName())
                .isEqualTo(ByteBuffer.wrap(inner.readAllBytes()));
          }
        }
      }
    }
    assertThat(libraries).isGreaterThan(100);
  }

  /** Workbooks and reports need resources and services from libraries that are opened late. */
  @Test
  void commandsWriteWhatTheyWriteOnTheClassPath() throws Exception {
    for (String command :
        List.of(
            "run examples/combined.json --paths 50 --format html",
            "import src/test/resources/tables/small/cover-sheet-first.xlsx --income C --rate none")) {
      assertThat(java("-jar " + JAR + " " + command))
          .content(UTF_8)
          .isEqualTo(Invocation.of(command.split(" ")).result());
    }
    assertThat(java("-jar " + JAR + " equilibrium examples/combined.json --format xlsx"))
        .binaryContent()
        .startsWith('P', 'K');
  }

  @Test
  void springBootStillExtractsTheJar() throws Exception {
    java(
        "-Djarmode=tools -jar " + JAR + " extract --destination", folder.resolve("lab").toString());
    assertThat(folder.resolve("lab/taxlab.jar")).isRegularFile();
  }

  private Path java(String words, String... more) throws Exception {
    List<String> command = new ArrayList<>(List.of(words.split(" ")));
    command.addAll(List.of(more));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Path output = Files.createTempFile(folder, "output", "");
    File errors = folder.resolve("errors").toFile();
    Process process =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors).start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(errors.toPath())).isZero();
    } finally {
      process.destroyForcibly();
    }
    return output;
  }
}
