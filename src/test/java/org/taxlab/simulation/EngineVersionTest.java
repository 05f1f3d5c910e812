package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/**
 * Share links promise the same numbers under the same engine version. This is no check of
 * correctness: if it fails after a deliberate change, raise the version and record the new hash.
 */
class EngineVersionTest {

  @Test
  void numbersChangeOnlyWithTheVersion() {
    Result result = Runs.of(Runs.combined(1000));

    int hash = 0;
    for (Result.Summary s : result.series().values()) {
      double[][] all = {s.deterministic(), s.mean(), s.sd(), s.q05(), s.q50(), s.q95()};
      hash = 31 * hash + Arrays.deepHashCode(all);
    }
    for (Result.Density density : result.densities()) {
      hash = 31 * hash + Arrays.hashCode(density.density());
    }

    assertThat(result.engineVersion() + ": " + hash).isEqualTo("1.1: 1687389978");
  }
}
