package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.logging.DeferredLogs;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.util.unit.DataSize;
import org.taxlab.library.BuiltIns;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.simulation.Budget;

class MemoryPlanTest {
  private static final long MB = 1 << 20;

  /** Heaps as Java reports them, which is a little below -Xmx. */
  @ParameterizedTest
  @CsvSource({"222, 512, 60", "989, 2048, 201"})
  void aClassFitsAndAllLimitsTogetherStayWithinTheHeap(long heap, long machine, long visitors) {
    Map<String, Object> limits = MemoryPlan.limitsFor(heap * MB, machine * MB);

    assertThat(number(limits, "web.sessions")).isGreaterThanOrEqualTo(visitors);
    assertThat(number(limits, "runs.total")).isGreaterThanOrEqualTo(visitors * 3 / 2);
    assertThat(bytes(limits, "web.tab-memory"))
        .isGreaterThan(visitors * OpenTab.USUAL_BYTES * 10 / 9);
    assertThat(bytes(limits, "runs.memory") + bytes(limits, "runs.cache-size"))
        .isLessThan(heap * MB * 85 / 100);
    Budget budget = new Budget(2e10, number(limits, "runs.max-result-size"));
    assertThat(BuiltIns.comparisons())
        .allSatisfy(comparison -> CompareQuestion.of(comparison).prepareWithin(budget));
  }

  @Test
  void aHeapOfOneGigabyteAllowsTheLargestResults() {
    assertThat(number(MemoryPlan.limitsFor(989 * MB, 2048 * MB), "runs.max-result-size"))
        .isEqualTo(80_000);
  }

  @Test
  void aHeapLargerThanItsContainerIsNotCountedOn() {
    assertThat(bytes(MemoryPlan.limitsFor(4096 * MB, 512 * MB), "runs.memory"))
        .isLessThan(256 * MB);
  }

  @Test
  void theHostsSettingWins() {
    MockEnvironment settings = new MockEnvironment().withProperty("taxlab.web.sessions", "7");

    new MemoryPlan(new DeferredLogs()).postProcessEnvironment(settings, new SpringApplication());

    assertThat(settings.getProperty("taxlab.web.sessions")).isEqualTo("7");
    assertThat(settings.getProperty("taxlab.web.tab-memory")).endsWith("MB");
  }

  private static long number(Map<String, Object> limits, String name) {
    return (Long) limits.get("taxlab." + name);
  }

  private static long bytes(Map<String, Object> limits, String name) {
    return DataSize.parse((String) limits.get("taxlab." + name)).toBytes();
  }
}
