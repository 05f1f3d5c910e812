package org.taxlab.classroom;

import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.taxlab.library.Database;
import org.taxlab.library.LibraryException;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(ClassLimits.class)
class ClassConfiguration {
  private static final Duration BEAT = Duration.ofMillis(250);

  /** How soon a change made on another server is seen. */
  private static final Duration POLL = Duration.ofSeconds(2);

  private static final Duration SWEEP = Duration.ofHours(1);

  /** Ends the background work of classes with the app. */
  private record Chores(ThreadPoolTaskScheduler thread) implements AutoCloseable {
    @Override
    public void close() {
      thread.shutdown();
    }
  }

  @Bean
  Classes classes(Database database, ClassLimits limits) {
    return new Classes(database, limits, Clock.systemUTC());
  }

  @Bean
  AutoCloseable classChores(Classes classes) {
    ThreadPoolTaskScheduler thread = new ThreadPoolTaskScheduler();
    thread.setThreadNamePrefix("taxlab-classes-");
    thread.setDaemon(true);
    // An interrupt would close the embedded database's file.
    thread.setWaitForTasksToCompleteOnShutdown(true);
    thread.setAwaitTerminationSeconds(2);
    thread.initialize();
    var unusedBeat = thread.scheduleWithFixedDelay(classes.changes::beat, BEAT);
    var unusedPoll = thread.scheduleWithFixedDelay(classes.changes::suspectAll, POLL);
    var unusedSweep = thread.scheduleWithFixedDelay(() -> sweep(classes), SWEEP);
    return new Chores(thread);
  }

  private static void sweep(Classes classes) {
    try {
      classes.store.deleteExpired();
    } catch (LibraryException databaseIsDown) {
      // It has been logged. Nobody can open an expired class, and the next sweep deletes it.
    }
  }
}
