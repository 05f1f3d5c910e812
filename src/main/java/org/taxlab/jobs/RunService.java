package org.taxlab.jobs;

import com.vaadin.flow.spring.annotation.VaadinSessionScope;
import jakarta.annotation.PreDestroy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Service;

/**
 * One visitor's background runs. A session spans tabs, so each run sits in a slot: any object that
 * belongs to one tab, usually the component that shows the run.
 */
@Service
@VaadinSessionScope
public class RunService {

  private final Dispatcher dispatcher;
  private final RunLimits limits;
  private final FairPool.Visitor visitor = new FairPool.Visitor();
  private final Map<Object, Run<?>> runs = new ConcurrentHashMap<>();

  RunService(Dispatcher dispatcher, RunLimits limits) {
    this.dispatcher = dispatcher;
    this.limits = limits;
  }

  /** Starts the job in place of the slot's current one. A refusal goes to the observer too. */
  public <T> void start(Object slot, Job<T> job, RunObserver<T> observer) {
    Run<T> run =
        dispatcher.prepare(visitor, MemoryWait.heardBy(observer::waitsForMemory, job), observer);
    Run<?> replaced = runs.put(slot, run);
    run.whenEnded(outcome -> runs.remove(slot, run));
    if (replaced != null) {
      replaced.cancel();
    }
    if (runs.size() > limits.perVisitor()) {
      run.fail(
          "You already have %d runs going, the most this server allows. Wait for one, or cancel it in its tab."
              .formatted(limits.perVisitor()));
    } else {
      dispatcher.launch(run);
    }
  }

  /** Cancels the slot's run, if there is one. */
  public void cancel(Object slot) {
    Run<?> run = runs.get(slot);
    if (run != null) {
      run.cancel();
    }
  }

  @PreDestroy
  void cancelAll() {
    runs.values().forEach(Run::cancel);
  }
}
