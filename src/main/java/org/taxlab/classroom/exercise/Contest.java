package org.taxlab.classroom.exercise;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.taxlab.classroom.game.Game;
import org.taxlab.classroom.game.Level;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** One game for each student, all on the random events of one seed, which stays on the server. */
public record Contest(Level level, long seed) implements Task {
  public static final String KIND = "Run the tax office";

  private static final SecureRandom SEEDS = new SecureRandom();
  private static final int PODIUM = 3;

  public static Contest on(Level level) {
    return new Contest(level, SEEDS.nextLong());
  }

  public Game game(List<Integer> moves) {
    return new Game(level, seed, moves);
  }

  @Override
  public Task afresh() {
    return on(level);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String brief() {
    return level.goal() + " Everyone has one game, and meets the same random events.";
  }

  @Override
  public Reveal reveal(List<Submission> answers) {
    double steady = game(List.of()).steady().score();
    double best = game(List.of()).best().score();
    String yardsticks =
        "On these random events, steady audits score %s and the best rule %s."
            .formatted(level.word(steady), level.word(best));
    List<Submission> finished = answers.stream().filter(answer -> answer.work().done()).toList();
    if (finished.isEmpty()) {
      return new Reveal(yardsticks, List.of(), List.of());
    }
    Dots scores = new Dots(finished);
    long tied = finished.stream().filter(answer -> score(answer) == level.rounded(steady)).count();
    String headline =
        "%s In the class, %d of %d who finished beat steady audits%s; the middle score was %s."
            .formatted(
                yardsticks,
                ahead(finished, steady),
                finished.size(),
                tied == 0 ? "" : ", and " + tied + " tied",
                level.word(scores.quantile(0.5)));
    List<String> details = new ArrayList<>(List.of(podium(finished)));
    if (ahead(finished, best) > 0 || level.rounded(steady) > level.rounded(best)) {
      details.add(
          "Finishing ahead of the best rule is luck: it cannot see what is coming, and no way of playing beats it on average.");
    }
    details.add(
        "Steady audits are %d in each round. The best rule is the way of playing with the highest average score."
            .formatted(Game.STEADY));
    Axis axis =
        level.isMoney()
            ? new Axis(level.scoreName(), false, Double.NaN, Double.NaN, null, "€")
            : Axis.percent(level.scoreName());
    Plot dots =
        scores
            .plot("The class’s scores", headline, "A student", axis, steady, best)
            .mark("Steady audits, " + level.word(steady), Colour.NEUTRAL, steady)
            .mark("The best rule, " + level.word(best), Colour.MEAN, best)
            .build();
    return new Reveal(headline, details, List.of(dots));
  }

  private long ahead(List<Submission> finished, double of) {
    return finished.stream().filter(answer -> score(answer) > level.rounded(of)).count();
  }

  /** Whoever ties with the last one named is counted too. */
  private String podium(List<Submission> finished) {
    List<Submission> ranked =
        finished.stream().sorted(Comparator.comparingDouble(answer -> -score(answer))).toList();
    List<Submission> named = ranked.subList(0, Math.min(PODIUM, ranked.size()));
    double last = score(named.get(named.size() - 1));
    long tied = ranked.stream().skip(PODIUM).filter(answer -> score(answer) == last).count();
    // The marks keep a nickname in a right-to-left script from reordering the line.
    return named.stream()
        .map(answer -> "\u2068" + answer.nickname() + "\u2069 " + level.word(score(answer)))
        .collect(
            Collectors.joining(
                ", ", "Top scores: ", tied == 0 ? "." : ", and " + tied + " more with as much."));
  }

  private double score(Submission answer) {
    return level.rounded(answer.work().value());
  }
}
