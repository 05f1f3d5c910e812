package org.taxlab.cli;

import org.taxlab.analysis.Study;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** Where {@code sweep}, {@code sensitivity} and {@code robust} have their points evaluated. */
public interface StudyRunner {
  StudyRunner LOCAL = Study::run;

  /** Refuses a study beyond the budget, or else gives the result that {@link Study#run} gives. */
  <R> R run(Study<R> study, Budget budget, Workers workers, ProgressListener<R> progress);
}
