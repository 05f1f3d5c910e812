package org.taxlab.questions.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.Comparison.Origin;
import org.taxlab.model.Difference;
import org.taxlab.model.Differences;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;

/**
 * A reform seen as a difference: it keeps what it changed at its origin, and takes every other
 * setting from the baseline.
 */
public record Reform(Scenario baseline, Scenario scenario, Origin origin) {

  /** The one at this position, from 1. An origin that does not lead to it is out of date. */
  public static Reform at(Comparison comparison, int position) {
    Scenario baseline = comparison.baseline();
    Scenario scenario = comparison.scenarios().get(position);
    return Optional.ofNullable(comparison.origins().get(position))
        .map(origin -> new Reform(baseline, scenario, origin))
        .filter(Reform::agreesWithItsOrigin)
        .orElseGet(() -> of(baseline, scenario));
  }

  /** Its own changes are all in which the scenario differs from the baseline. */
  static Reform of(Scenario baseline, Scenario scenario) {
    return new Reform(
        baseline, scenario, new Origin(bare(baseline), bare(runLike(baseline, scenario))));
  }

  /** How it differs from the baseline now. */
  public List<Difference> changes() {
    return between(baseline, scenario);
  }

  /** Its own changes that the baseline has since made too. They will not follow it further. */
  public List<Difference> held() {
    List<Difference> visible = changes();
    return ownChanges().stream()
        .filter(own -> visible.stream().noneMatch(other -> overlap(own, other)))
        .toList();
  }

  /** Whether its own changes can be made to the baseline; tax rates for other classes cannot. */
  boolean fits() {
    return ifValid(() -> rebased(baseline)).isPresent();
  }

  List<Difference> ownChanges() {
    return between(origin.baseline(), origin.reform());
  }

  /** Where its changes do not fit the new baseline, it follows as far as they allow. */
  Reform under(Scenario changed) {
    Scenario old = origin.baseline();
    Scenario followed =
        ifValid(() -> rebased(changed))
            .or(
                () ->
                    ifValid(
                        () ->
                            rebased(
                                old.withAudit(changed.audit()).withImitation(changed.imitation()))))
            .orElse(origin.reform());
    return new Reform(changed, withTexts(runLike(changed, followed), scenario), origin);
  }

  /**
   * Carries the edit back to the origin, so that the changes which it leaves alone stay its own.
   */
  Reform editedTo(Scenario edited) {
    return ifValid(() -> Differences.rebase(scenario, origin.reform(), edited))
        .map(own -> new Reform(baseline, edited, new Origin(origin.baseline(), bare(own))))
        .map(reform -> fits() ? reform : reform.under(baseline))
        .filter(Reform::agreesWithItsOrigin)
        .orElseGet(() -> of(baseline, edited));
  }

  /** Whether the baseline and the scenario alone no longer tell what it changes. */
  boolean needsItsOrigin() {
    Scenario own = bare(runLike(baseline, scenario));
    return !fits()
        || !ifValid(() -> Differences.rebase(baseline, origin.baseline(), own))
            .equals(Optional.of(origin.reform()));
  }

  /** All scenarios run with the baseline's run settings, so those are never a reform's change. */
  static List<Difference> between(Scenario before, Scenario after) {
    return Differences.between(before, after).stream()
        .filter(difference -> !difference.isRunSetting())
        .toList();
  }

  /** Whether they concern one setting, or one lies inside the other. */
  static boolean overlap(Difference one, Difference other) {
    String first = one.path().replace('[', '.') + ".";
    String second = other.path().replace('[', '.') + ".";
    return first.startsWith(second) || second.startsWith(first);
  }

  static Scenario runLike(Scenario baseline, Scenario scenario) {
    return ifValid(() -> scenario.withRun(baseline.run())).orElse(scenario);
  }

  private boolean agreesWithItsOrigin() {
    return under(baseline).scenario.equals(scenario);
  }

  private Scenario rebased(Scenario onto) {
    return Differences.rebase(origin.baseline(), onto, origin.reform());
  }

  private static Scenario bare(Scenario scenario) {
    return scenario.withName("").withDescription("");
  }

  private static Scenario withTexts(Scenario scenario, Scenario source) {
    return scenario
        .withName(source.name())
        .withDescription(source.notes())
        .withSources(source.sources());
  }

  private static Optional<Scenario> ifValid(Supplier<Scenario> making) {
    try {
      return Optional.of(making.get());
    } catch (InvalidInputException refusal) {
      return Optional.empty();
    }
  }
}
