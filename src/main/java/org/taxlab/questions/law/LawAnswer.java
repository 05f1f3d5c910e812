package org.taxlab.questions.law;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.LongRun;
import org.taxlab.analysis.law.ShareDistribution;
import org.taxlab.analysis.law.ShareDistribution.Summary;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Regime;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.ReadableTable.Cell;
import org.taxlab.questions.study.Phrases;
import org.taxlab.simulation.Result;

/**
 * Words the law of the compliant share.
 *
 * @param simulated paths to set beside it, if any were asked for
 * @param table the one that the CSV holds
 */
record LawAnswer(Question question, Law.Result law, @Nullable Result simulated, String table)
    implements Answer {

  /** The long run is said to differ if its mean lies this far from that at the horizon. */
  private static final double APART = 0.02;

  @Override
  public String asked() {
    return "Where does compliance settle, and can it tip?";
  }

  @Override
  public List<String> findings() {
    List<String> findings = new ArrayList<>(List.of(states(), atHorizon()));
    LongRun longRun = law.longRun();
    if (longRun != null) {
      longRun.switches().forEach(passage -> findings.add(inWords(passage)));
      findings.add(inTheLongRun(longRun));
    }
    if (law.landscape().stableStates().size() == 1) {
      findings.add(
          "A tipping point takes imitation that outweighs audits while few comply, and a response curve that cuts it once many do. The library's example of a social norm has one.");
    }
    return findings;
  }

  @Override
  public List<Caveat> caveats() {
    List<String> caveats = new ArrayList<>(scenario().caveats());
    if (law.longRun() == null) {
      caveats.add(
          "The long run is left out: no grid within reach gives it to 0.0001. Simulate with a longer horizon instead.");
    }
    List<Regime> regimes = scenario().allRegimes();
    Regime first = regimes.get(0);
    Regime last = regimes.get(regimes.size() - 1);
    if (!first.audit().equals(last.audit()) || !first.imitation().equals(last.imitation())) {
      caveats.add(
          "Stable states and the long run are those of the rules that last, in force from %s."
              .formatted(Measures.of(scenario()).time("time ", last.start())));
    }
    return Caveat.all(caveats);
  }

  @Override
  public List<String> precision() {
    return List.of(
        Phrases.paragraph(
            "Nothing is sampled. The distribution is solved on a grid of %s cells, fine enough that halving them moves no mean and no standard deviation by more than 0.00005."
                .formatted(NumberText.count(law.course().cells())),
            "A stable state is where audits and imitation cancel on average; paths scatter around it.",
            simulated == null
                ? ""
                : "The simulated curve, from %s paths with seed %s, is only a check."
                    .formatted(NumberText.count(simulated.paths()), scenario().run().seed())));
  }

  @Override
  public List<AnswerFigure> figures() {
    return Stream.of(
            LawPlots.push(law, states()),
            LawPlots.density(law, simulated, atHorizon()),
            LawPlots.course(law))
        .map(AnswerFigure::new)
        .toList();
  }

  @Override
  public List<ReadableTable> tables() {
    List<List<Cell>> rows =
        new ArrayList<>(List.of(row(when(), law.course().atHorizon().summary())));
    LongRun longRun = law.longRun();
    if (longRun != null) {
      rows.add(row("In the long run", longRun.distribution().summary()));
    }
    return List.of(
        new ReadableTable(
            "The compliant share",
            List.of(
                "When",
                "Mean",
                "Standard deviation",
                "1 path in 20 below",
                "Median",
                "1 path in 20 above"),
            rows));
  }

  @Override
  public Data data() {
    return LawData.of(law, table);
  }

  private String states() {
    List<Double> stable = law.landscape().stableStates();
    if (stable.isEmpty()) {
      return "Nothing pushes compliance either way.";
    }
    if (stable.size() == 1) {
      return "Compliance has one stable state, at %s, and no tipping point."
          .formatted(percent(stable.get(0)));
    }
    List<Double> tipping = law.landscape().tippingPoints();
    return tipping.size() == 1
        ? "Compliance has two stable states, %s, with a tipping point at %s: below it compliance is pushed down, and above it up."
            .formatted(list(stable), list(tipping))
        : "Compliance has %s stable states, %s, with tipping points at %s."
            .formatted(stable.size(), list(stable), list(tipping));
  }

  private String atHorizon() {
    ShareDistribution end = law.course().atHorizon();
    List<Double> tipping = law.landscape().tippingPoints();
    return Phrases.paragraph(
        "%s %s.".formatted(when(), spread(end.summary())),
        tipping.size() == 1
            ? "The chance of being above the tipping point is then "
                + chance(1 - end.chanceBelow(tipping.get(0)))
                + "."
            : "");
  }

  private String inWords(LongRun.Switch passage) {
    String way =
        "from %s %s to %s"
            .formatted(
                percent(passage.from()),
                passage.to() > passage.from() ? "up" : "down",
                percent(passage.to()));
    if (Double.isInfinite(passage.meanTime())) {
      return "Chance alone may never take it " + way + ".";
    }
    double horizons = passage.meanTime() / scenario().run().horizon();
    return "By chance alone, a switch %s takes about %s %s on average%s."
        .formatted(
            way,
            roughly(passage.meanTime()),
            scenario().accounts() == null ? "units of time" : "years",
            horizons < 2 ? "" : ", " + roughly(horizons) + " times the horizon");
  }

  private String inTheLongRun(LongRun longRun) {
    Summary summary = longRun.distribution().summary();
    boolean apart = Math.abs(summary.mean() - law.course().atHorizon().summary().mean()) > APART;
    return "In the long run "
        + spread(summary)
        + "."
        + (apart ? " That lies beyond the horizon: the run has not settled by then." : "");
  }

  private static String spread(Summary summary) {
    String low = percent(summary.q05());
    String high = percent(summary.q95());
    return "the mean is "
        + NumberText.percent(summary.mean())
        + (low.equals(high) ? "" : ", and nine paths in ten lie between " + low + " and " + high);
  }

  private String when() {
    return StringUtils.capitalize(Measures.of(scenario()).at("time ", scenario().run().horizon()));
  }

  private static List<Cell> row(String when, Summary summary) {
    return List.of(
        Cell.text(when),
        Cell.share(summary.mean()),
        Cell.share(summary.sd()),
        Cell.share(summary.q05()),
        Cell.share(summary.q50()),
        Cell.share(summary.q95()));
  }

  private static String list(List<Double> shares) {
    return String.join(" and ", shares.stream().map(LawAnswer::percent).toList());
  }

  private static String percent(double share) {
    return NumberText.percent(share, 0);
  }

  private static String chance(double chance) {
    return chance < 0.001
        ? "below 0.1%"
        : chance > 0.999 ? "above 99.9%" : NumberText.percent(chance);
  }

  /** Rare switches are sensitive to the grid, and two digits is what they are known to. */
  private static String roughly(double value) {
    return NumberText.display(new BigDecimal(value, new MathContext(2)).doubleValue(), 2);
  }
}
