package org.taxlab.ui.navigation;

import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.library.UnitedKingdom;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.robust.RobustQuestion;

/**
 * The joint draws that go with a fitted scenario. The visitor's session keeps the latest few, so
 * that they outlast a visit to Compare and a reload.
 *
 * @param history the fit that made them; null if they came with a question
 */
@Internal
public record FittedDraws(Scenario scenario, List<String> draws, @Nullable Question history) {
  private static final int MOST_KEPT = 3;

  private record Latest(List<FittedDraws> newestFirst) {}

  public FittedDraws(Scenario scenario, List<String> draws) {
    this(scenario, draws, null);
  }

  /** Remembers the question's draws, if it has any. */
  public static void keep(Question question) {
    List<String> draws = question.options().texts(RobustQuestion.DRAWS);
    if (!draws.isEmpty() && !draws.equals(of(question.scenario()))) {
      new FittedDraws(question.scenario(), draws).keep();
    }
  }

  public void keep() {
    List<FittedDraws> latest =
        Stream.concat(Stream.of(this), kept()).distinct().limit(MOST_KEPT).toList();
    VaadinSession.getCurrent().setAttribute(Latest.class, new Latest(latest));
  }

  /** None unless they were made for a scenario whose people behave as this one's do. */
  public static List<String> of(Scenario baseline) {
    return known()
        .filter(fit -> behaviour(fit.scenario).equals(behaviour(baseline)))
        .findFirst()
        .map(FittedDraws::draws)
        .orElse(List.of());
  }

  /** The fit of which a question of {@code robust} has the baseline. */
  public static Optional<Question> historyBehind(Question check) {
    return known()
        .filter(fit -> behaviour(fit.scenario).equals(behaviour(check.scenario())))
        .flatMap(fit -> Stream.ofNullable(fit.history))
        .findFirst();
  }

  /** What a history last made of this scenario. */
  public static Optional<Scenario> fittedFrom(Scenario table) {
    return known()
        .filter(fit -> fit.history != null && fit.history.scenario().equals(table))
        .map(FittedDraws::scenario)
        .findFirst();
  }

  private static Stream<FittedDraws> kept() {
    Latest latest = VaadinSession.getCurrent().getAttribute(Latest.class);
    return latest == null ? Stream.empty() : latest.newestFirst.stream();
  }

  private static Stream<FittedDraws> known() {
    FittedDraws example =
        new FittedDraws(UnitedKingdom.scenario(), UnitedKingdom.draws(), UnitedKingdom.history());
    return Stream.concat(kept(), Stream.of(example));
  }

  /** What a fit depends on. The costs and recoveries of audits, entered afterwards, are no part. */
  private static List<Object> behaviour(Scenario scenario) {
    return List.of(
        Optional.ofNullable(scenario.audit()).map(audit -> audit.withCost(0).withRecovery(0, 0)),
        Optional.ofNullable(scenario.imitation()),
        scenario.economy().sectorCompliance(),
        scenario.initial());
  }
}
