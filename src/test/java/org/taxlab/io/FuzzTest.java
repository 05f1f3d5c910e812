package org.taxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Runs the {@link Fuzzer} in a small heap. {@code -Dfuzz.cases} and {@code -Dfuzz.seed} widen it.
 */
class FuzzTest {
  @Test
  void damagedInputGivesAResultOrARefusalButNoCrashOrHang()
      throws IOException, InterruptedException {
    Process fuzzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Fuzzer.class.getName(),
                System.getProperty("fuzz.seed", "1"),
                System.getProperty("fuzz.cases", "600"))
            .redirectErrorStream(true)
            .start();
    String report = new String(fuzzer.getInputStream().readAllBytes(), UTF_8);
    System.out.print(report);

    assertThat(fuzzer.waitFor()).as(report).isZero();
    // A fuzzer whose every case is refused at the door tests nothing behind it.
    assertThat(report).contains("WORKBOOK:").doesNotContain(", 0 accepted");
  }
}
