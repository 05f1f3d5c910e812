package org.taxlab.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.io.table.Imported;
import org.taxlab.io.table.TableAccounts;
import org.taxlab.io.table.Totals;
import org.taxlab.model.Accounts;
import org.taxlab.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The import command's options for counting in money and years. Each implies the first. */
final class AccountsOptions {
  @Option(
      names = "--accounts",
      description =
          "Count in money and years, with the taxpayers, currency and year that the table gives.")
  private boolean accounts;

  @Option(
      names = "--taxpayers",
      paramLabel = "N",
      description = "Accounts for this many people or households, instead of the table's count.")
  private @Nullable String taxpayers;

  @Option(
      names = "--currency",
      paramLabel = "CODE",
      description = "Accounts in this currency, such as GBP, instead of the table's.")
  private @Nullable String currency;

  @Option(
      names = "--first-year",
      paramLabel = "YEAR",
      description = "Accounts that start in this year, instead of the one in the table's title.")
  private @Nullable Integer firstYear;

  boolean areGiven() {
    return accounts || taxpayers != null || currency != null || firstYear != null;
  }

  Imported applyTo(Imported table) {
    if (!areGiven()) {
      return table;
    }
    Totals totals = table.totals();
    String money = currency != null ? currency : Objects.requireNonNullElse(totals.currency(), "");
    return TableAccounts.added(
        table,
        new Accounts(money, taxpayers(totals), firstYear != null ? firstYear : totals.year(), 0));
  }

  private double taxpayers(Totals totals) {
    if (taxpayers != null) {
      try {
        return NumberText.parse(taxpayers);
      } catch (NumberFormatException unreadable) {
        throw new InvalidInputException(
            "--taxpayers", Words.quote(taxpayers), String.valueOf(unreadable.getMessage()));
      }
    }
    Double counted = totals.taxpayers();
    if (counted == null) {
      throw new InvalidInputException(
          "--taxpayers", "missing", "must be given for accounts, as the table has no counts");
    }
    return Math.rint(counted);
  }
}
