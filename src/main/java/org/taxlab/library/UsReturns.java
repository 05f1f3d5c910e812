package org.taxlab.library;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.io.table.TableAccounts;
import org.taxlab.library.TaxTable.Row;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;
import org.taxlab.model.Source.Kind;

/** US income tax returns of 2022, in money and years. Nothing in it is fitted. */
final class UsReturns {
  /**
   * IRS, Statistics of Income, Table 1.1 for tax year 2022: all returns, their adjusted gross
   * income less deficit, and total income tax. Amounts are in thousands of dollars.
   */
  static final TaxTable TABLE =
      new TaxTable(
          List.of(
              new Row("$1 to $5,000", 8_195_783, 19_538_869, 18_735),
              new Row("From $5,000", 8_747_727, 66_070_756, 41_423),
              new Row("From $10,000", 9_642_322, 120_502_825, 188_178),
              new Row("From $15,000", 9_058_382, 157_738_693, 1_736_237),
              new Row("From $20,000", 8_035_277, 180_311_082, 3_804_019),
              new Row("From $25,000", 8_005_289, 219_958_083, 6_376_403),
              new Row("From $30,000", 15_771_561, 550_490_150, 21_322_304),
              new Row("From $40,000", 13_255_063, 593_955_496, 30_309_343),
              new Row("From $50,000", 23_805_797, 1_466_486_055, 100_103_599),
              new Row("From $75,000", 15_181_035, 1_315_619_561, 113_079_420),
              new Row("From $100,000", 25_887_136, 3_567_047_571L, 397_758_377),
              new Row("From $200,000", 10_017_626, 2_891_064_828L, 483_056_987),
              new Row("From $500,000", 1_674_608, 1_124_299_469, 260_282_198),
              new Row("From $1,000,000", 360_882, 435_177_502, 114_003_393),
              new Row("From $1,500,000", 148_222, 254_476_785, 69_338_677),
              new Row("From $2,000,000", 208_129, 621_044_404, 171_825_620),
              new Row("From $5,000,000", 52_968, 362_815_724, 100_262_125),
              new Row("From $10,000,000", 34_630, 1_051_519_384, 266_286_618)),
          1,
          1e3);

  private UsReturns() {}

  /** At constant rates, mean compliance rests at γδ/(γδ + ηε), which is where it starts. */
  static Scenario scenario() {
    List<Source> sources = new ArrayList<>();
    sources.add(
        Source.of(
            Kind.DATA,
            "Data (IRS, Statistics of Income, Table 1.1, tax year 2022): the number of returns in 18"
                + " classes, their adjusted gross income and their income tax, $2.14 trillion in"
                + " all. The 2% of returns with no such income are left out.",
            "Started from the IRS's table of returns for 2022. Incomes, tax rates or the number of"
                + " taxpayers have changed since.",
            "economy.incomes",
            "economy.taxRates",
            "accounts.taxpayers"));
    sources.addAll(TaxTable.assumptions());
    sources.add(
        Source.of(
            Kind.ASSUMED,
            "70% comply, and audits and imitation are chosen to keep it so on average. No history"
                + " was fitted, so the share of tax lost is no estimate of the US tax gap.",
            "Compliance, audits and imitation are not from the IRS's table.",
            "initial",
            "audit.intensity",
            "audit.effectiveness",
            "imitation"));
    sources.add(
        Source.of(
            Kind.ASSUMED,
            "A round of audits costs $100 a return, and recovers three years of evaded tax with a"
                + " fine of 20% from those whom it catches.",
            "What audits cost and recover is not from the IRS's table.",
            "audit.cost",
            "audit.yearsBack",
            "audit.fine"));
    sources.add(
        Source.of(Kind.ASSUMED, "Money is discounted by 3% a year.", "", "accounts.discountRate"));
    sources.add(TableAccounts.leftOut("It counts the federal income tax alone."));
    return new Scenario(
            "US income tax, 2022",
            TABLE.economy(4900),
            TABLE.population(0.7),
            new RunSettings(20, 21, 10_000, 1))
        .withAccounts(new Accounts("USD", TABLE.taxpayers(), 2022, 0.03))
        .withAudit(new Audit(Rate.CONSTANT, 1, 0.035).withCost(100).withRecovery(3, 0.2))
        .withImitation(new Imitation(Rate.CONSTANT, 1, 0.015))
        .withSources(sources);
  }
}
