package org.taxlab.ui.explore;

import java.util.List;
import java.util.Optional;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.ResultCache;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.Resources;
import org.taxlab.simulation.Budget;

/**
 * An answer with its parts made, which a job does so that the session is not locked meanwhile. The
 * result cache weighs all that it refers to, so it refers to no component and no service.
 *
 * @param tables empty until the answer is finished
 */
record AnswerFrame(
    Answer answer,
    String asked,
    List<String> findings,
    List<Caveat> caveats,
    List<AnswerFigure> figures,
    List<String> precision,
    List<ReadableTable> tables,
    Optional<Candidate> recommended) {

  private record Key(Question question) {}

  /** Answers the question, unless somebody has just asked the same. */
  static Job<AnswerFrame> job(Question question, Budget budget, ResultCache cache) {
    Job<AnswerFrame> answering =
        (workers, progress) ->
            of(
                question.ask(
                    new Resources(budget, workers),
                    (done, soFar) -> progress.report(done, () -> of(soFar.get(), false))),
                true);
    return (workers, progress) ->
        cache.get(
            new Key(question),
            question.prepareWithin(budget).bytes(),
            answering,
            workers,
            progress);
  }

  private static AnswerFrame of(Answer answer, boolean finished) {
    return new AnswerFrame(
        answer,
        answer.asked(),
        answer.findings(),
        answer.caveats(),
        answer.figures(),
        answer.precision(),
        finished ? answer.tables() : List.of(),
        finished ? answer.recommended() : Optional.empty());
  }
}
