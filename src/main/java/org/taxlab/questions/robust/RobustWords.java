package org.taxlab.questions.robust;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.analysis.Driver;
import org.taxlab.analysis.RobustResult;
import org.taxlab.analysis.Robustness;
import org.taxlab.io.NumberText;
import org.taxlab.io.report.Amounts;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.Axis;

/** The sentences on a finished study that has a defined effect in some case. */
final class RobustWords {

  /** A number that explains less than this is not named as the one that matters. */
  private static final double TELLING = 0.1;

  /** Beyond this part of the variance, noise visibly widens the range of the effect. */
  static final double NOISY = 0.1;

  private final RobustResult result;
  private final Robustness study;
  private final Series series;
  private final Amounts amounts;
  private final String reform;

  RobustWords(RobustResult result, String reform) {
    this.result = result;
    this.reform = reform;
    study = result.study();
    series = study.series();
    amounts = Amounts.of(study.experiment().base());
  }

  List<String> findings() {
    if (result.share(each -> each.difference() != 0) == 0) {
      return List.of("%s leaves %s unchanged in every case.".formatted(reform, outcome()));
    }
    return Stream.of(headline(), size(), decider(), Phrases.paragraph(following(), treasury()))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** "the tax gap at time 100" */
  String outcome() {
    Scenario baseline = study.experiment().base();
    boolean dated =
        baseline.accounts() != null
            && Phrases.parameters(study.experiment()).stream()
                .noneMatch(varied -> varied.quantity() == Quantity.HORIZON);
    return Phrases.object(series)
        + " "
        + (dated
            ? amounts.when(series, baseline.run().horizon())
            : Phrases.when(study.experiment()));
  }

  /** Sets the error of the inputs against that of sampling. */
  String errors() {
    double margin = result.mean(each -> each.effect().margin());
    double reach = (result.quantile(0.95) - result.quantile(0.05)) / 2;
    if (Double.isNaN(margin)) {
      return "One path gives no sampling error, so luck cannot be told from the inputs.";
    }
    if (result.noiseShare() == 0) {
      return "There is no sampling error here: all of the spread comes from the inputs.";
    }
    return "%s: nine cases in ten span ±%s, while a case's own effect is known to about ±%s (95%% interval).%s"
        .formatted(
            result.noiseShare() <= NOISY
                ? "The error of the inputs dwarfs the sampling error"
                : "Sampling error is a large part of the spread",
            amounts.gap(series, reach, 2),
            amounts.gap(series, margin, 2),
            result.noiseShare() <= NOISY
                ? " More paths would not narrow the range; better data would."
                : "");
  }

  Axis differenceAxis() {
    return amounts.differenceAxis(series);
  }

  Parameter parameter(Driver driver) {
    return Phrases.parameter(study.experiment(), driver.input());
  }

  private String headline() {
    int cases = result.defined().size();
    double wins = result.share(result::wins);
    double close = result.share(each -> each.difference() != 0 && !each.effect().isClear());
    double clearWins = result.share(each -> result.wins(each) && each.effect().isClear());
    String does = "%s %s".formatted(study.higherIsBetter() ? "raises" : "lowers", outcome());
    String count = NumberText.count(cases) + " cases";
    if (close > 0.5) {
      return "It cannot be told whether %s %s: in %s of the %s the effect is within sampling noise."
          .formatted(reform, does, percent(close), count);
    }

    return Phrases.paragraph(
        reform + " " + verdict(wins, count, does),
        close == 0
            ? ""
            : "Beyond sampling noise it wins in %s; %s are too close to call."
                .formatted(percent(clearWins), percent(close)));
  }

  private static String verdict(double wins, String count, String does) {
    if (wins == 0) {
      return "wins in none of the %s: it never %s.".formatted(count, does);
    } else if (wins == 1) {
      return "wins in all %s: it %s.".formatted(count, does);
    }
    return "wins in %s%s of the %s: those in which it %s."
        .formatted(wins < 0.5 ? "only " : "", percent(wins), count, does);
  }

  private String size() {
    return "In nine cases in ten its mean effect lies between %s and %s; the middle case has %s. %s"
        .formatted(
            signed(result.quantile(0.05)),
            signed(result.quantile(0.95)),
            signed(result.quantile(0.5)),
            errors());
  }

  private String decider() {
    List<Driver> drivers = result.drivers();
    Driver largest = drivers.get(0);
    Driver deciding = Collections.max(drivers, Comparator.comparingDouble(Driver::decides));
    return Phrases.paragraph(
        isSplit() ? deciding(deciding) : "None of the cases tried overturns that.",
        largest.explains() < TELLING
            ? "No single assumption explains the size of the effect."
            : "The size depends most on %s, which accounts for %s of the variation: the effect averages %s in the quarter of cases where that is lowest, and %s where it is highest."
                .formatted(
                    Phrases.name(parameter(largest)),
                    percent(largest.explains()),
                    signed(largest.low().difference()),
                    signed(largest.high().difference())));
  }

  /** A reform called "intensity 2" has another intensity in each case, which needs saying. */
  private String following() {
    List<Parameter> parameters = Phrases.parameters(study.experiment());
    return IntStream.range(0, parameters.size())
        .filter(study.paired()::departs)
        .mapToObj(parameters::get)
        .map(
            parameter ->
                (parameter.valueIn(study.experiment().base()) == 0
                        ? "The baseline's %s is 0, which gives no ratio, so the reform keeps its difference as that varies."
                        : "As the baseline's %s varies, the reform's keeps its ratio to it.")
                    .formatted(Phrases.name(parameter)))
        .collect(Collectors.joining(" "));
  }

  private String treasury() {
    return series.key().equals(Series.TREASURY)
        ? "The treasury is a total over the run, not a yearly amount: tax paid, back tax and fines, less audit spending, discounted to the start."
        : "";
  }

  private boolean isSplit() {
    double wins = result.share(result::wins);
    return wins > 0 && wins < 1;
  }

  private String deciding(Driver driver) {
    if (driver.decides() < TELLING) {
      return "No single assumption decides whether it wins.";
    }
    return "Whether it wins depends most on %s: it wins in %s of the quarter of cases where that is lowest, and in %s where it is highest%s."
        .formatted(
            Phrases.name(parameter(driver)),
            percent(driver.low().wins()),
            percent(driver.high().wins()),
            Double.isNaN(driver.breakEven())
                ? ""
                : ". The balance tips near " + NumberText.display(driver.breakEven(), 2));
  }

  String signed(double difference) {
    return amounts.signed(series, difference);
  }

  /** Never rounds "nearly all" to 100%, or "a few" to 0%. */
  static String percent(double share) {
    if (share > 0.995 && share < 1) {
      return "over 99%";
    }
    return share > 0 && share < 0.005 ? "under 1%" : NumberText.percent(share, 0);
  }
}
