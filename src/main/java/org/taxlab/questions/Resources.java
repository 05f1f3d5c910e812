package org.taxlab.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.taxlab.analysis.Study;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** What a computation may use. */
public record Resources(Budget budget, Workers workers, Studies studies) {

  /** Where the points of a study are evaluated: in this process, or on a cluster. */
  public interface Studies {
    <R> R run(Study<R> study, Budget budget, Workers workers, ProgressListener<R> progress);
  }

  public Resources(Budget budget, Workers workers) {
    this(budget, workers, Study::run);
  }

  /** Work that cannot be divided, which in this way still waits its turn in a shared pool. */
  public <R> R inOneSlice(Function<Workers, R> work) {
    List<R> result = new ArrayList<>();
    workers.run(1, slice -> work.apply(workers.inline()), result::add);
    return result.get(0);
  }

  public <R> R run(Study<R> study, ProgressListener<R> progress) {
    return studies.run(study, budget, workers, progress);
  }
}
