package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.Accounts;
import org.taxlab.model.Economy;
import org.taxlab.model.Internal;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;

/** Gives an imported table its {@link Accounts}, and says which of their values the table gave. */
@Internal
public final class TableAccounts {
  /** Nobody plans audits for the century that an import without accounts runs for. */
  private static final int YEARS = 20;

  private static final int LONGEST_TITLE = 300;

  private TableAccounts() {}

  /** The import in money and years, with notes on what was read and what was assumed. */
  public static Imported added(Imported table, Accounts accounts) {
    Scenario plain = table.scenario();
    Totals totals = table.totals();
    List<Source> assumed = assumptions(totals, accounts);
    List<Source> sources = new ArrayList<>(plain.sources());
    int data = sources.stream().map(Source::kind).toList().indexOf(Source.Kind.DATA);
    sources.set(data, cited(sources.get(data), totals));
    if (isCounted(totals, accounts)) {
      sources.add(data + 1, counted(accounts));
    }
    sources.addAll(assumed);
    sources.add(leftOut(""));
    RunSettings run = plain.run().withHorizon(YEARS).withSamples(YEARS + 1);
    Scenario scenario = plain.withRun(run).withAccounts(accounts).withSources(sources);
    return new Imported(
        scenario,
        Stream.concat(table.notes().stream(), Stream.of(taxDue(scenario, accounts))).toList(),
        Stream.concat(table.defaults().stream(), assumed.stream().map(Source::text)).toList(),
        table.warnings(),
        totals);
  }

  /** The limits of any scenario with accounts, followed by those of one in particular. */
  public static Source leftOut(String more) {
    String text =
        "The model leaves out growth and inflation, and any response of incomes to tax. The top"
            + " class's tax rate moves nobody between classes, and fines deter nobody: an audit"
            + " changes only those whom it catches. ";
    return Source.of(Source.Kind.EXAMPLE, (text + more).strip(), "");
  }

  private static Source cited(Source data, Totals totals) {
    if (totals.title().isEmpty()) {
      return data;
    }
    String from = "Imported from “" + Words.shorten(totals.title(), LONGEST_TITLE) + "”";
    return new Source(
        data.kind(),
        from + (totals.tax() == null ? "." : ": each class's size, mean income and tax."),
        data.about(),
        "",
        from + "; the incomes or tax rates have been changed since.");
  }

  private static boolean isCounted(Totals totals, Accounts accounts) {
    Double counted = totals.taxpayers();
    return counted != null && Math.abs(counted - accounts.taxpayers()) <= 0.5;
  }

  private static Source counted(Accounts accounts) {
    return Source.of(
        Source.Kind.DATA,
        "The table counts %s taxpayers.".formatted(taxpayers(accounts)),
        "The number of taxpayers is no longer the table's.",
        "accounts.taxpayers");
  }

  private static List<Source> assumptions(Totals totals, Accounts accounts) {
    List<Source> assumed = new ArrayList<>();
    if (!isCounted(totals, accounts)) {
      assumed.add(
          Source.of(
              Source.Kind.ASSUMED,
              "There are %s taxpayers.".formatted(taxpayers(accounts)),
              "The number of taxpayers is not from the table.",
              "accounts.taxpayers"));
    }
    assumed.add(
        Source.of(
            Source.Kind.ASSUMED,
            "Incomes are yearly, and the tax rates give all that is due, though a table of"
                + " reported incomes misses what was hidden.",
            ""));
    assumed.add(
        Source.of(
            Source.Kind.ASSUMED,
            "Audits cost nothing, and recover no back tax and no fine.",
            "The table gave no figures on what audits cost or recover.",
            "audit.cost",
            "audit.yearsBack",
            "audit.fine"));
    return assumed;
  }

  /** The figure to hold against the table's own total. */
  private static String taxDue(Scenario scenario, Accounts accounts) {
    Economy economy = scenario.economy();
    double perHead =
        IntStream.range(0, economy.classes())
            .mapToDouble(
                j ->
                    scenario.initial().rowSum(j)
                        * economy.incomes().get(j)
                        * economy.taxRates().get(j))
            .sum();
    return "Accounts: %s taxpayers owe %s a year."
        .formatted(
            taxpayers(accounts), Measures.of(scenario).money(perHead * accounts.taxpayers(), 4));
  }

  private static String taxpayers(Accounts accounts) {
    return NumberText.count(Math.round(accounts.taxpayers()));
  }
}
