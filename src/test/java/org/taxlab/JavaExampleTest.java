package org.taxlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JavaExampleTest {

  @Test
  void theManualsExampleGivesTheEffectOfDoubledAudits() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process example =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), "examples/MoreAudits.java")
            .redirectErrorStream(true)
            .start();
    String printed = new String(example.getInputStream().readAllBytes(), UTF_8);

    assertThat(example.waitFor()).as(printed).isZero();
    // For small jumps c = √γ / (√γ + 1). The seed is fixed, and the tolerance is ten standard
    // errors.
    assertThat(Double.parseDouble(printed.substring(0, 6)))
        .isCloseTo(Math.sqrt(2) / (Math.sqrt(2) + 1) - 0.5, within(0.005));
  }
}
