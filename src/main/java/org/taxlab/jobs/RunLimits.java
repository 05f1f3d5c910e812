package org.taxlab.jobs;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Limits on background work. In the app, those that depend on memory get their defaults from {@code
 * hosting.MemoryPlan}.
 *
 * @param cores cores that one visitor may keep busy; 0 means all
 * @param perVisitor runs that one visitor may have going at once, over all tabs
 * @param total runs going at once on this server
 * @param maxWork the {@link org.taxlab.simulation.Budget} of one run
 * @param maxResultSize likewise
 * @param deadline the longest a run may last
 * @param silence how long a tab may leave a frame unanswered before its run stops
 * @param framesPerSecond frames that all runs together may send, first and last ones aside
 * @param cacheSize memory for finished results
 * @param memory what runs under way and open tabs may hold together
 */
@ConfigurationProperties("taxlab.runs")
record RunLimits(
    @DefaultValue("0") int cores,
    @DefaultValue("12") int perVisitor,
    @DefaultValue("200") int total,
    @DefaultValue("2e10") double maxWork,
    @DefaultValue("80000") long maxResultSize,
    @DefaultValue("10m") Duration deadline,
    @DefaultValue("45s") Duration silence,
    @DefaultValue("24") int framesPerSecond,
    @DefaultValue("32MB") DataSize cacheSize,
    @DefaultValue("512MB") DataSize memory) {

  RunLimits {
    if (cores == 0) {
      cores = Runtime.getRuntime().availableProcessors();
    }
    if (cores < 1 || perVisitor < 1 || total < 1 || framesPerSecond < 1) {
      throw new IllegalArgumentException(
          "taxlab.runs: cores, per-visitor, total and frames-per-second must be at least 1");
    }
  }
}
