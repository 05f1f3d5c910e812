package org.taxlab.io;

import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Internal;
import org.taxlab.model.Matrix;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

/** What a scenario's accounts mean and show, in sentences. Each is empty without accounts. */
@Internal
public final class AccountWords {
  private AccountWords() {}

  /** Where the tax lost goes in a run. */
  public static String headline(Result result) {
    Scenario scenario = result.scenario();
    if (scenario.accounts() == null) {
      return "";
    }
    Measures measures = Measures.of(scenario);
    double[] lost = result.summary(Series.TAX_LOST).mean();
    int end = lost.length - 1;
    String from = measures.money(lost[0]);
    String to = measures.money(lost[end]);
    return "%s %s a year %s, when it is %s of the tax due."
        .formatted(
            scenario.hasEvents() && result.paths() > 1 ? "On average, tax lost" : "Tax lost",
            from.equals(to) ? "is " + to : "goes from " + from + " to " + to,
            measures.at(result.times()[end]),
            NumberText.percent(atEnd(result, Series.LOST_SHARE)));
  }

  /** What audits and the treasury come to by the end of a run. */
  public static String totals(Result result) {
    Accounts accounts = result.scenario().accounts();
    if (accounts == null) {
      return "";
    }
    Measures measures = new Measures(accounts);
    String audits =
        atEnd(result, Series.AUDITS) == 0
            ? ""
            : " Audits cost %s in all and bring %s in back tax and fines%s."
                .formatted(
                    measures.money(atEnd(result, Series.AUDIT_SPENDING)),
                    measures.money(atEnd(result, Series.RECOVERED)),
                    accounts.discountRate() == 0 ? "" : ", before discounting");
    return "By %s the treasury takes %s, %s.%s"
        .formatted(
            measures.time(result.scenario().run().horizon()),
            measures.money(atEnd(result, Series.TREASURY)),
            discounting(accounts),
            audits);
  }

  /** The assumptions behind the amounts. */
  public static String basis(Scenario scenario) {
    Accounts accounts = scenario.accounts();
    return accounts == null
        ? ""
        : "%s taxpayers each owe their class's rate on its income, every year from %s. Incomes and prices do not grow. The treasury is %s. Accounts move nobody between classes, and fines deter nobody."
            .formatted(
                NumberText.display(accounts.taxpayers()),
                new Measures(accounts).time(0),
                discounting(accounts));
  }

  /** What the scenario's own audits mean for an evader and for the budget, as things start. */
  public static String audits(Scenario scenario) {
    Accounts accounts = scenario.accounts();
    Audit audit = scenario.audit();
    if (accounts == null || audit == null) {
      return "";
    }
    Matrix start = scenario.initial();
    double compliant = Math.min(1, start.columnSum(0));
    double yearly =
        audit.intensity()
            * audit.response().at(compliant)
            * (audit.rate() == Rate.CONSTANT ? 1 : 1 - compliant);
    double evading = 0;
    double caught = 0;
    for (int j = 0; j < start.rows(); j++) {
      double evaders = start.rowSum(j) - start.get(j, 0);
      evading += evaders;
      caught -= evaders * Math.expm1(-yearly * audit.effectiveness().mean() * audit.weight(j));
    }
    String cost =
        audit.cost() == 0
            ? "audits have been given no cost"
            : "audits cost "
                + new Measures(accounts).money(yearly * accounts.spending(audit, start))
                + " a year";
    return evading > 0
        ? "At the starting rate, an evader's chance of being caught in a year is %s%%, and %s."
            .formatted(NumberText.display(100 * caught / evading, 3), cost)
        : "At the start nobody evades, and " + cost + ".";
  }

  private static String discounting(Accounts accounts) {
    return accounts.discountRate() == 0
        ? "not discounted"
        : "discounted at " + NumberText.display(100 * accounts.discountRate()) + "% a year";
  }

  private static double atEnd(Result result, String key) {
    return result.summary(key).mean()[result.times().length - 1];
  }
}
