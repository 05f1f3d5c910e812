package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.HipparchusPeer;

class HipparchusPeerTest {

  @ParameterizedTest
  @ValueSource(strings = {"3x2", "9x3"})
  void benchmarksPeerDoesTheSameJobAtTheSameAccuracy(String size) {
    Scenario scenario = EngineBenchmark.scenario(size, 1);

    Result peer = new HipparchusPeer(scenario).run();

    Result engine = Runs.on(1, scenario);
    for (Series series : Series.all(scenario.economy())) {
      double scale = series.kind() == Series.Kind.MONEY ? 100 : 1;
      assertThat(peer.summary(series.key()).mean())
          .containsExactly(engine.summary(series.key()).mean(), within(1e-7 * scale));
    }
  }
}
