package org.taxlab.jobs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.taxlab.simulation.Budget;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(RunLimits.class)
class JobsConfiguration {

  @Bean
  FairPool fairPool(RunLimits limits) {
    return new FairPool(limits.cores());
  }

  @Bean
  Dispatcher dispatcher(FairPool pool, RunLimits limits, MeterRegistry metrics) {
    return new Dispatcher(pool, limits, metrics);
  }

  @Bean
  ScriptRuns scriptRuns(Dispatcher dispatcher, MemoryGate memory) {
    return new ScriptRuns(dispatcher, memory);
  }

  @Bean
  Budget webBudget(RunLimits limits) {
    return new Budget(limits.maxWork(), limits.maxResultSize());
  }

  @Bean
  MemoryGate memoryGate(RunLimits limits, MeterRegistry metrics) {
    MemoryGate gate = new MemoryGate(limits.memory().toBytes());
    Gauge.builder("taxlab.memory.waiting", gate::waitingJobs).register(metrics);
    Gauge.builder("taxlab.memory.runs", gate::heldByJobs).baseUnit("bytes").register(metrics);
    return gate;
  }

  @Bean
  ResultCache resultCache(
      FairPool pool, Budget budget, MemoryGate memory, RunLimits limits, MeterRegistry metrics) {
    return new ResultCache(pool, budget, memory, limits, metrics);
  }
}
