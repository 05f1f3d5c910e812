package org.taxlab.questions;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;

/**
 * A valid question, ready to be worked out.
 *
 * @param cost refuses a budget that is too small, without simulating anything
 * @param bytes the memory that the work holds, if that can come to megabytes
 */
public record Computation(
    Consumer<Budget> cost,
    long bytes,
    BiFunction<Resources, ProgressListener<Answer>, Answer> work) {

  /** Turns a result, finished or on its way, into an answer. */
  @FunctionalInterface
  public interface Wording<R> {
    Answer of(R result, boolean finished);
  }

  /** Work that gives a result of its own type, which is worded only when somebody looks. */
  public static <R> Computation of(
      Consumer<Budget> cost,
      BiFunction<Resources, ProgressListener<R>, R> work,
      Wording<R> wording) {
    return new Computation(
        cost,
        0,
        (resources, progress) -> {
          ProgressListener<R> worded =
              (done, soFar) -> progress.report(done, () -> wording.of(soFar.get(), false));
          return wording.of(work.apply(resources, worded), true);
        });
  }

  public Computation holding(long memory) {
    return new Computation(cost, memory, work);
  }

  public void check(Budget budget) {
    cost.accept(budget);
  }

  public Answer run(Resources resources, ProgressListener<Answer> progress) {
    return work.apply(resources, progress);
  }
}
