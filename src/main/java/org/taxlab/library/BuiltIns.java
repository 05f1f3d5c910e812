package org.taxlab.library;

import java.util.List;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Scenario;

/** What every library starts with. Each name occurs once. */
public final class BuiltIns {
  private static final List<Scenario> SCENARIOS =
      List.of(
          PaperScenarios.combined(),
          PaperScenarios.flow(),
          PaperScenarios.auditsConstant(),
          PaperScenarios.auditsProportional(),
          PaperScenarios.imitationConstant(),
          PaperScenarios.imitationProportional(),
          PaperScenarios.combinedConstant(),
          PaperScenarios.combinedMoreImitation(),
          PaperScenarios.nineClasses(),
          SocialNorm.scenario(),
          UnitedKingdom.scenario(),
          UsReturns.scenario(),
          UsQuintiles.scenario());

  private static final List<Comparison> COMPARISONS =
      List.of(
          WorkedComparisons.frequentOrThorough(),
          WorkedComparisons.targetedOrBlanket(),
          WorkedComparisons.temporaryCrackdown(),
          SocialNorm.lastingCrackdown(),
          SocialNorm.frontLoading(),
          UnitedKingdom.moreAudits());

  private BuiltIns() {}

  public static List<Scenario> scenarios() {
    return SCENARIOS;
  }

  public static List<Comparison> comparisons() {
    return COMPARISONS;
  }
}
