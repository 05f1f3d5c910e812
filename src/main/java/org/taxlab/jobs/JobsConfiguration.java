package org.taxlab.jobs;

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
  Budget webBudget(RunLimits limits) {
    return new Budget(limits.maxWork(), limits.maxResultSize());
  }

  @Bean
  ResultCache resultCache(FairPool pool, Budget budget, RunLimits limits, MeterRegistry metrics) {
    return new ResultCache(pool, budget, limits, metrics);
  }
}
