package org.taxlab.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.table.TableAccounts;
import org.taxlab.library.TaxTable.Row;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.Internal;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.model.Source;
import org.taxlab.model.Source.Kind;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.fit.FitQuestion;

/**
 * A worked example from HMRC's figures, at each step of the way to a brief. Tests hold the fitted
 * values to the fit, and the notes to the results.
 */
@Internal
public final class UnitedKingdom {
  /**
   * HMRC, Survey of Personal Incomes 2023 to 2024, Table 3.3, all taxpayers: their number in
   * thousands, and their income before tax and their tax in millions of pounds.
   */
  static final TaxTable TABLE =
      new TaxTable(
          List.of(
              new Row("From £12,570", 2_850, 39_000, 590),
              new Row("From £15,000", 5_530, 96_400, 4_640),
              new Row("From £20,000", 10_200, 253_000, 22_700),
              new Row("From £30,000", 6_690, 231_000, 27_100),
              new Row("From £40,000", 4_130, 185_000, 24_100),
              new Row("From £50,000", 3_890, 225_000, 36_700),
              new Row("From £70,000", 1_820, 150_000, 34_100),
              new Row("From £100,000", 878, 105_000, 30_600),
              new Row("From £150,000", 294, 50_500, 17_200),
              new Row("From £200,000", 204, 48_700, 17_900),
              new Row("From £300,000", 108, 40_600, 16_000),
              new Row("From £500,000", 54, 36_200, 14_700),
              new Row("From £1,000,000", 26, 70_000, 27_700)),
          1e3,
          1e6);

  /**
   * The total tax gap in percent, for the tax years that start in 2005 to 2024. HMRC, Measuring tax
   * gaps 2026, Table 1.1, under the Open Government Licence 3.0.
   */
  private static final double[] GAPS = {
    7.5, 6.7, 6.3, 6.9, 6.4, 6.3, 6.1, 6.7, 6.9, 6.0, 5.8, 5.5, 5.2, 5.3, 6.0, 5.7, 6.0, 6.6, 6.0,
    6.4
  };

  private static final int FIRST_GAP = 2005;
  private static final int LAST_GAP = FIRST_GAP + GAPS.length - 1;

  /** Fitted once, since the fit takes seconds. */
  private static final double AUDIT_INTENSITY = 1.07;

  private static final double IMITATION_INTENSITY = 1.3;

  private static final Scenario UNFITTED = unfitted();
  private static final Scenario FITTED = fitted();

  private UnitedKingdom() {}

  /** The table with the assumptions, before any history. */
  public static Scenario table() {
    return UNFITTED;
  }

  /** The fit of that scenario to the tax gap. */
  public static Question history() {
    List<Observation> gaps =
        IntStream.range(0, GAPS.length)
            .mapToObj(i -> new Observation(FIRST_GAP + i, Math.round(10 * GAPS[i]) / 1000.0))
            .toList();
    Options options =
        Options.NONE
            .with(FitQuestion.SERIES, Series.LOST_SHARE)
            .withAll(
                FitQuestion.VARY, List.of("audit.intensity=0.05:20", "imitation.intensity=0.05:20"))
            .with(FitQuestion.NOISE, 0.002);
    return Question.of(FitQuestion.TYPE, UNFITTED).withOptions(options).withObservations(gaps);
  }

  /** What that fit gives. */
  public static Scenario scenario() {
    return FITTED;
  }

  /** The fit's joint draws of the two intensities, as {@code robust} takes them. */
  public static List<String> draws() {
    try (InputStream file =
        requireNonNull(UnitedKingdom.class.getResourceAsStream("uk-draws.txt"))) {
      return new String(file.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Comparison moreAudits() {
    Audit doubled = requireNonNull(FITTED.audit()).withIntensity(2 * AUDIT_INTENSITY);
    return new Comparison(
        "Twice the audits in the United Kingdom",
        "On HMRC's figures, twice the audits take the tax gap from about 6% to about 3% in twenty years,"
            + " and bring in more than they cost. That audits work so, and what they cost, is assumed.",
        FITTED,
        List.of(FITTED.withAudit(doubled).withName("Twice the audits")));
  }

  private static Scenario unfitted() {
    return at("United Kingdom", 2023, 1, 1)
        .withSources(
            sources(
                Source.of(
                    Kind.ASSUMED,
                    "Until the fit, the intensities of audits and imitation are guesses.",
                    "",
                    "audit.intensity",
                    "imitation.intensity")));
  }

  private static Scenario fitted() {
    return at("United Kingdom, 2024", LAST_GAP, AUDIT_INTENSITY, IMITATION_INTENSITY)
        .withSources(
            sources(
                Source.of(
                    Kind.FITTED,
                    "The intensities of audits and imitation are fitted to the tax gap of 2005 to 2024, with an assumed"
                        + " error of 0.2 percentage points. It fixes their ratio far better than either.",
                    "Audits and imitation were fitted to the tax gap, but have changed since.",
                    "audit",
                    "!audit.cost",
                    "!audit.yearsBack",
                    "!audit.fine",
                    "imitation",
                    "economy.sectorCompliance"),
                Source.of(
                    Kind.FITTED,
                    "The run starts at the gap of 2024, 6.4%.",
                    "",
                    "initial",
                    "economy.sectorCompliance")));
  }

  /** Evaders pay half, so twice the gap is their share. */
  private static Scenario at(String name, int year, double audits, double imitation) {
    double compliant = 1 - 2 * GAPS[year - FIRST_GAP] / 100;
    return new Scenario(
            name,
            TABLE.economy(3700),
            TABLE.population(compliant),
            new RunSettings(20, 21, 10_000, 1))
        .withAccounts(new Accounts("GBP", TABLE.taxpayers(), year, 0.035))
        .withAudit(new Audit(Rate.CONSTANT, audits, 0.05).withCost(50).withRecovery(3, 0.2))
        .withImitation(new Imitation(Rate.CONSTANT, imitation, 0.005));
  }

  private static List<Source> sources(Source... ofIntensities) {
    List<Source> sources = new ArrayList<>();
    sources.add(
        Source.of(
            Kind.DATA,
            "Data (HMRC, Survey of Personal Incomes 2023 to 2024, Table 3.3): the number of taxpayers in 13"
                + " classes, their income and their income tax, £274 billion in all.",
            "Started from HMRC's table of incomes for 2023 to 2024. Incomes, tax rates or the number of"
                + " taxpayers have changed since.",
            "economy.incomes",
            "economy.taxRates",
            "accounts.taxpayers"));
    sources.add(
        Source.of(
            Kind.DATA,
            "The tax gap is from HMRC, Measuring tax gaps 2026, Table 1.1 (Open Government Licence 3.0), in a"
                + " retyped copy that was not checked against HMRC's file. Its last two years are provisional.",
            ""));
    sources.addAll(TaxTable.assumptions());
    sources.add(
        Source.of(
            Kind.ASSUMED,
            "A round of audits reaches 5% of evaders, and a wave of imitation 0.5% of the compliant.",
            "",
            "audit.effectiveness",
            "imitation.strength"));
    sources.add(
        Source.of(
            Kind.ASSUMED,
            "A round of audits costs £50 a taxpayer, and recovers three years of evaded tax with a fine of"
                + " 20% from those whom it catches. None of these is HMRC's figure.",
            "What audits cost and recover is not from HMRC.",
            "audit.cost",
            "audit.yearsBack",
            "audit.fine"));
    sources.add(
        Source.of(
            Kind.ASSUMED, "Money is discounted by 3.5% a year.", "", "accounts.discountRate"));
    sources.addAll(List.of(ofIntensities));
    sources.add(
        TableAccounts.leftOut(
            "HMRC's gap covers all taxes, and error as well as evasion; here it stands in for evasion of income tax alone."));
    return sources;
  }
}
