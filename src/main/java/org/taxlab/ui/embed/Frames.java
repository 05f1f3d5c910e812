package org.taxlab.ui.embed;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.ScriptRuns;
import org.taxlab.library.Document;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Question;
import org.taxlab.questions.Resources;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.workbench.Glances;

/** Runs what an embed shows, within the budget and in the pool's one share for all scripts. */
@Service
final class Frames {

  private final ScriptRuns runs;
  private final ResultCache cache;
  private final Glances glances;
  private final Budget budget;

  private record QuestionKey(Question question) {}

  Frames(ScriptRuns runs, ResultCache cache, Glances glances, Budget budget) {
    this.runs = runs;
    this.cache = cache;
    this.glances = glances;
    this.budget = budget;
  }

  /** Waits for the frame, and throws what {@link ScriptRuns#run} throws. */
  Frame of(Order order, BooleanSupplier abandoned) {
    // The cache waits for each run's memory.
    return runs.run(
        0,
        (workers, progress) -> {
          Supplier<Frame> drawing = simulate(order, workers);
          return new Resources(budget, workers).inOneSlice(inline -> drawing.get());
        },
        abandoned);
  }

  private Supplier<Frame> simulate(Order order, Workers workers) {
    if (order.shown() instanceof Document.OfScenario shown
        && order.shared() instanceof Document.OfScenario shared) {
      var run = glances.of(shown.scenario(), shared.scenario(), workers);
      return () -> Frame.of(run, shown.scenario(), order.charts());
    }
    if (order.shown() instanceof Document.OfComparison shown) {
      var result = cache.compare(shown.comparison(), workers, ProgressListener.none());
      return () -> Frame.of(CompareQuestion.answer(result), order.charts());
    }
    Question question = ((Document.OfQuestion) order.shown()).question();
    Answer answer =
        cache.<Answer>get(
            new QuestionKey(question),
            question.prepareWithin(budget).bytes(),
            (shared, progress) -> question.ask(new Resources(budget, shared), progress),
            workers,
            ProgressListener.none());
    return () -> Frame.ofQuestion(answer, order.charts());
  }
}
