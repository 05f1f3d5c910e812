package org.taxlab.ui.paper;

import java.util.List;
import org.taxlab.library.SocialNorm;

/** Beyond the paper: what a social norm changes about audits. */
final class ExtensionStops {

  private static final String NORM =
      "\\lambda_{\\text{imitation}} = \\eta\\, g(c), \\quad g: 1 \\searrow 0.08";
  private static final String PUSH =
      "\\text{push}(c) = \\gamma\\delta(1 - c) - \\eta\\varepsilon\\, g(c)\\, c";

  static final Stop CRACKDOWN =
      new Stop(
          "lasting-crackdown",
          "A crackdown that lasts",
          "Our extension, not in the paper · constant rates, γ = 1, η = 3, δ = ε = 0.05",
          """
      In the paper's model every crackdown fades. Here evasion hardly spreads once most people \
      comply: the factor g falls as compliance goes from 45% to 65%. The same audits can then hold \
      compliance near 25% or near 81%. Six times the audits, from t = 20 to 30, carry it over the \
      tipping point at 62%, and it stays there long after. Three times the audits are a gamble: \
      fewer than half the paths tip, and the others fall back. The push is how fast compliance moves, on average.""",
          List.of(NORM, PUSH),
          "Shorten the sixfold crackdown. How short can it be, and still tip most paths?",
          List.of(
              Setting.of(SocialNorm.crackdown(6)),
              Setting.of(SocialNorm.crackdown(3)),
              Setting.of(SocialNorm.scenario().withName("No crackdown"))),
          new LawExhibit());

  static final Stop FRONT_LOADING =
      new Stop(
          "front-loading",
          "Why early audits win",
          "Our extension, not in the paper · the same social norm, and 80 audits each time",
          """
      Spread evenly, 80 audits only hold compliance at the low state, where imitation undoes each \
      of them quickly. Front-loaded, the same audits take it to where evasion hardly spreads, so \
          their gain wears off slowly, and average compliance more than doubles. Back-loaded, they \
          end highest, but have the lowest average. A rule that watches compliance does better still: 73% on average.""",
          List.of(PUSH, "\\bar c = \\frac1T \\int_0^T \\mathbb{E}[c(t)]\\,dt"),
          "Open the even timetable, go to Explore and ask “When to audit”, with 80 audits and a highest intensity of 6. What is the rule?",
          SocialNorm.timetables().stream().map(Setting::of).toList(),
          new LawExhibit());

  private ExtensionStops() {}
}
