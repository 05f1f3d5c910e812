package org.taxlab.ui.runs;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.model.InvalidInputException;
import org.taxlab.ui.ViewTest;

class RunBarTest extends ViewTest {

  private final List<String> shown = new ArrayList<>();
  private final AtomicBoolean mayFinish = new AtomicBoolean();
  private final AtomicInteger computing = new AtomicInteger();

  @Autowired private ObjectProvider<RunService> runs;
  @Autowired private ResultCache cache;
  private RunBar bar;

  @BeforeEach
  void addBar() {
    UI.getCurrent().navigate("about");
    bar = new RunBar(runs.getObject());
    UI.getCurrent().add(bar);
  }

  @Test
  void showsAFrameThenTheResultAndSaysDone() {
    bar.start(job("a"), shown::add);
    await(() -> assertThat(shown).contains("a so far"));
    assertThat(status()).startsWith("Running");

    mayFinish.set(true);
    await(() -> assertThat(status()).startsWith("Done"));
    assertThat(shown).endsWith("a");
  }

  @Test
  void dropsTheLateFramesOfAReplacedRun() {
    bar.start(job("old"), shown::add);
    bar.start(job("new"), shown::add);
    mayFinish.set(true);

    await(() -> assertThat(status()).startsWith("Done"));
    assertThat(shown).endsWith("new").noneMatch(text -> text.startsWith("old"));
  }

  @Test
  void cancelStopsTheWork() {
    bar.start(job("a"), shown::add);
    await(() -> assertThat(computing).hasValue(1));

    _click(_get(bar, Button.class, spec -> spec.withId("cancel")));
    assertThat(status()).startsWith("Cancelled");
    await(() -> assertThat(computing).hasValue(0));
  }

  @Test
  void leavingStopsTheWorkAndReturningStartsItAnew() {
    bar.start(job("a"), shown::add);
    await(() -> assertThat(computing).hasValue(1));
    bar.removeFromParent();
    await(() -> assertThat(computing).hasValue(0));

    mayFinish.set(true);
    UI.getCurrent().add(bar);
    await(() -> assertThat(shown).endsWith("a"));
  }

  @Test
  void saysWhenItsRunWaitsForMemory() {
    RunBar first = new RunBar(runs.getObject(), "first");
    UI.getCurrent().add(first);
    first.start(huge("first"), shown::add);
    await(() -> assertThat(computing).hasValue(1));

    bar.start(huge("second"), shown::add);
    await(() -> assertThat(status()).isEqualTo("Waiting for memory…"));
    first.cancel();

    await(() -> assertThat(status()).isEqualTo("Running…"));
  }

  private Job<String> huge(String name) {
    record Key(String name) {}
    return (workers, progress) ->
        cache.get(new Key(name), Long.MAX_VALUE, job(name), workers, progress);
  }

  @Test
  void showsARefusalAsTheStatus() {
    Job<String> refused =
        (workers, progress) -> {
          throw new InvalidInputException("run.paths", "0", "must be at least 1");
        };
    bar.start(refused, shown::add);

    await(() -> assertThat(status()).isEqualTo("“Paths” is 0, but it must be at least 1."));
    assertThat(bar.isRunning()).isFalse();
  }

  private String status() {
    return _get(bar, Span.class, spec -> spec.withId("run-status")).getText();
  }

  private Job<String> job(String name) {
    return (workers, progress) -> {
      computing.incrementAndGet();
      try {
        while (!mayFinish.get()) {
          workers.checkCancelled();
          progress.report(0.5, () -> name + " so far");
          LockSupport.parkNanos(1_000_000);
        }
        return name;
      } finally {
        computing.decrementAndGet();
      }
    };
  }
}
