package org.taxlab.classroom.exercise;

import java.util.List;
import java.util.Map;
import org.taxlab.classroom.game.Level;
import org.taxlab.library.SocialNorm;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Workers;

/**
 * The ready-made lessons. Titles and summaries give no answer away, since they may be projected.
 * {@code LessonTest} holds every figure in the texts against the engine.
 */
public enum Lesson {
  AUDITS(
      "What do more audits buy?",
      "The paper’s economy. Students predict the effect of doubled audits and of a crackdown, try to halve evasion, and run the tax office."),
  NORM(
      "When honesty is catching",
      "An economy with a social norm. Students predict what a short crackdown leaves behind, plan one on a budget, and run the tax office."),
  TREASURY(
      "Does enforcement pay?",
      "Audits cost money. Students predict what ten times as many bring in, look for the most profitable number, and run the treasury.");

  private static final String INTENSITY = Quantity.AUDIT_INTENSITY.path();

  private final String title;
  private final String summary;

  Lesson(String title, String summary) {
    this.title = title;
    this.summary = summary;
  }

  public String title() {
    return title;
  }

  public String summary() {
    return summary;
  }

  public List<Exercise> exercises(Budget budget, Workers workers) {
    return switch (this) {
      case AUDITS -> audits(budget, workers);
      case NORM -> norm(budget, workers);
      case TREASURY -> treasury(budget, workers);
    };
  }

  private static List<Exercise> audits(Budget budget, Workers workers) {
    Scenario paper = PaperExample.COMBINED;
    Scenario doubled = paper.withAudit(new Audit(Rate.PROPORTIONAL, 2, 0.1));
    Scenario crackdown = paper.withChanges(List.of(Change.scaling(20, 40, Map.of(INTENSITY, 4.0))));
    Challenge halve =
        new Challenge(
            paper,
            List.of(new Target(Series.COMPLIANT_SHARE, 0.74, 0.76)),
            List.of(new Control(INTENSITY, "Audit intensity", 0, 20)));
    return List.of(
        new Exercise(
            "Double the audit effort",
            "Audits turn evaders honest, and imitation turns honest people into evaders. At today’s effort the two balance, and half the people comply. The tax office doubles its audit intensity for good. How many comply in the end?",
            "Twice the effort buys less than 9 points. As evaders grow scarce, audits find fewer of them, while imitation has more honest people to work on.",
            Prediction.solve(doubled, Series.COMPLIANT_SHARE, budget, workers)),
        new Exercise(
            "Halve evasion",
            "At an audit intensity of 1, half the people evade. Find the intensity at which only a quarter do.",
            "Halving evasion takes eight or nine times the intensity, which is the effort spent on looking for evaders. With half as many to find, that makes more than four times as many audits. Even at 20 times the intensity, more than one person in six still evades.",
            Goal.solve(halve, budget, workers)),
        new Exercise(
            "After a crackdown",
            "Back to today’s effort, with half the people complying. From t = 20 to 40 the audit intensity is four times as high, and compliance climbs to two thirds. Then the effort returns to normal. How much compliance is there at t = 100?",
            "Almost nothing is left. This economy has one balance between audits and imitation, and returns to it. Here compliance has to be paid for again and again.",
            Prediction.solve(crackdown, Series.COMPLIANT_SHARE, budget, workers)),
        game(Level.PAPER));
  }

  private static List<Exercise> norm(Budget budget, Workers workers) {
    Challenge tip =
        new Challenge(
            SocialNorm.crackdown(1),
            List.of(
                new Target(Series.COMPLIANT_SHARE, 0.7, null),
                new Target(Series.AUDITS, null, 140.0)),
            List.of(
                new Control(INTENSITY, "Usual audit intensity", 0, 2),
                new Control("changes[1].scale." + INTENSITY, "Crackdown factor", 1, 11)));
    return List.of(
        new Exercise(
            "A short crackdown",
            "Here evasion spreads fast while it is common, and hardly at all once most people comply. The usual audits hold compliance near 25%. From t = 20 to 30 there are six times as many, and then the usual number again. How many comply at t = 100?",
            "The crackdown lasts. It carries compliance past a tipping point, beyond which evasion hardly spreads. The very audits that held 25% now hold about 80%.",
            Prediction.solve(SocialNorm.crackdown(6), Series.COMPLIANT_SHARE, budget, workers)),
        new Exercise(
            "Tip it on a budget",
            "You set the usual audit intensity, and the factor by which a crackdown multiplies it from t = 20 to 30. Audits are limited.",
            "It takes both: a push that is hard enough to tip the norm, and enough audits afterwards to keep it. The same 140 audits, spread evenly, leave compliance below 40%.",
            Goal.solve(tip, budget, workers)),
        game(Level.NORM));
  }

  private static List<Exercise> treasury(Budget budget, Workers workers) {
    Challenge profit =
        new Challenge(
            country(1),
            List.of(new Target(Series.TREASURY, 11.5e9, null)),
            List.of(new Control(INTENSITY, "Audit waves a year", 0, 10)));
    return List.of(
        new Exercise(
            "Ten times the audits",
            "In an invented country €1 bn of tax is due each year, and evaders pay none of it. A wave of audits costs €50 m and turns a fifth of the evaders honest. With one wave a year, half the people comply, and the treasury has €9 bn after 20 years and all costs. What does it have with ten waves a year?",
            "Compliance rises to about 90%, yet the treasury has less than before. Each further wave costs the same, and finds fewer evaders.",
            Prediction.solve(country(10), Series.TREASURY, budget, workers)),
        new Exercise(
            "Fill the treasury",
            "The same country. Choose how many waves of audits there are in a year.",
            "The treasury does best with three or four waves a year, while a fifth of the people or more still evade. Stamping out evasion and raising the most money are different goals. These audits bring no fines and deter nobody; either would shift the best number.",
            Goal.solve(profit, budget, workers)),
        game(Level.TREASURY));
  }

  private static Exercise game(Level level) {
    return new Exercise(Contest.KIND, "", level.lesson(), Contest.on(level));
  }

  /** Trade is negligible, so the tax paid follows from the compliant share alone. */
  private static Scenario country(double waves) {
    return new Scenario(
            "An invented country",
            new Economy(List.of(20_000.0, 60_000.0), List.of(0.25, 0.25), List.of(1.0, 0.0), 0.01),
            Matrix.of(new double[] {0.25, 0.25}, new double[] {0.25, 0.25}),
            new RunSettings(20, 21, 10_000, 1))
        .withAccounts(new Accounts("EUR", 100_000, null, 0))
        .withAudit(new Audit(Rate.CONSTANT, waves, 0.2).withCost(500))
        .withImitation(new Imitation(Rate.CONSTANT, 1, 0.2));
  }
}
