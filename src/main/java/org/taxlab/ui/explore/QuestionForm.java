package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.function.Function;
import org.taxlab.jobs.Job;

/** The fields of one question, and the computation that they describe. */
interface QuestionForm {

  List<Component> components();

  /**
   * Reads the fields.
   *
   * @throws Fields.Rejected if the question cannot be asked as it stands
   */
  Job<Answer> job();

  /** The memory that {@link #job} holds, if that can come to megabytes. */
  default long bytes() {
    return 0;
  }

  /** Words a job's partial and final results, on the job's thread and so off the session lock. */
  static <R> Job<Answer> answering(
      Job<R> job, Function<R, Answer> partial, Function<R, Answer> last) {
    return (workers, progress) ->
        last.apply(
            job.compute(
                workers, (done, soFar) -> progress.report(done, () -> partial.apply(soFar.get()))));
  }
}
