package org.taxlab.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.ResultCache;
import org.taxlab.model.Accounts;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.run.RunQuestion;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/** Makes the workbench's background jobs. */
@Service
class WorkbenchJobs {
  private static final int PATHS_DRAWN = 2;

  private final ResultCache cache;
  private final Budget budget;

  /** The sliders change none of this, so a drag solves for x* only once. */
  private record EquilibriumKey(Economy economy, Matrix initial, @Nullable Accounts accounts) {}

  WorkbenchJobs(ResultCache cache, Budget budget) {
    this.cache = cache;
    this.budget = budget;
  }

  /**
   * The ensemble in growing frames, each with the sample paths, x* and the reference.
   *
   * @param known an earlier run of a reference, which spares a new one if it still fits
   */
  Job<Findings> study(Scenario scenario, Scenario reference, @Nullable Result known) {
    return (workers, progress) -> {
      Question.of(RunQuestion.TYPE, scenario).prepareWithin(budget);
      Optional<Equilibrium> equilibrium = equilibrium(scenario, workers);
      List<SamplePath> paths = samplePaths(scenario, workers);
      Reference against = reusing(known, reference, scenario);
      double part = against.isAwaited() ? 0.5 : 1;
      Function<Result, Findings> found = run -> new Findings(run, paths, equilibrium, against);
      Findings findings =
          found.apply(
              cache.simulate(
                  scenario,
                  workers,
                  (done, partial) ->
                      progress.report(part * done, () -> found.apply(partial.get()))));
      return against.isAwaited() ? withReference(findings, reference, workers, progress) : findings;
    };
  }

  private static Reference reusing(@Nullable Result known, Scenario reference, Scenario scenario) {
    Reference against = Reference.between(reference, scenario);
    if (known == null || !against.isAwaited() || !known.scenario().run().equals(scenario.run())) {
      return against;
    }
    return Reference.between(reference, known.scenario()).changes().isEmpty()
        ? against.with(known)
        : against;
  }

  /** The reference comes second, so that the user's own run is never held up by it. */
  private Findings withReference(
      Findings findings, Scenario reference, Workers workers, ProgressListener<Findings> progress) {
    try {
      Result run =
          cache.simulate(
              reference.withRun(findings.scenario().run()),
              workers,
              (done, partial) -> progress.report((1 + done) / 2, () -> findings));
      return findings.with(findings.reference().with(run));
    } catch (InvalidInputException overBudgetOrUnfitStep) {
      return findings.with(findings.reference().asRefused());
    }
  }

  Job<SamplePath> replay(Scenario scenario, int index) {
    return (workers, progress) -> {
      budget.checkPath(scenario);
      return inSlices(workers, 1, i -> Simulation.path(scenario, index, workers.inline())).get(0);
    };
  }

  private Optional<Equilibrium> equilibrium(Scenario scenario, Workers workers) {
    try {
      return Optional.of(
          cache.get(
              new EquilibriumKey(scenario.economy(), scenario.initial(), scenario.accounts()),
              (shared, progress) -> inSlices(shared, 1, i -> Equilibrium.of(scenario)).get(0),
              workers,
              ProgressListener.none()));
    } catch (InvalidInputException notFound) {
      return Optional.empty();
    }
  }

  private List<SamplePath> samplePaths(Scenario scenario, Workers workers) {
    try {
      budget.checkPath(scenario);
    } catch (InvalidInputException tooManyEvents) {
      // The statistics need no event log, so the run goes ahead without sample paths.
      return List.of();
    }
    int count = Math.min(PATHS_DRAWN, scenario.run().paths());
    return scenario.hasEvents()
        ? inSlices(workers, 1, i -> Simulation.firstPaths(scenario, count, workers.inline())).get(0)
        : List.of();
  }

  /** Work done in slices waits its turn in the shared pool. */
  private static <T> List<T> inSlices(Workers workers, int count, IntFunction<T> slice) {
    List<T> results = new ArrayList<>();
    workers.run(count, slice, results::add);
    return results;
  }
}
