package org.taxlab.analysis.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Calibration;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.ShareChain;
import org.taxlab.analysis.law.ShareCourse;
import org.taxlab.analysis.law.ShareRules;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Workers;

/**
 * Fits up to three event parameters to a history, by maximum likelihood. The history is taken to
 * have run under the scenario's own rules, and its timed reforms to lie ahead.
 */
public final class HistoryFit {
  public static final int MOST_PARAMETERS = 3;
  public static final String NOISE_FIELD = "options.noise";
  public static final String RANGES_FIELD = "options.vary";

  static final int BAND_TIMES = 41;

  private static final Pattern EVENT_PARAMETER =
      Pattern.compile("(audit|imitation)\\.(intensity|effectiveness|strength|response).*");
  private static final double MOST_NOISE = 0.5;
  private static final int DRAWS_AHEAD = 32;

  /** Likelihoods in a fit, times the part of the grid and of the top rates that they use. */
  private static final double WHOLE_FILTERS_PER_AXIS = 150;

  private final Scenario scenario;
  private final Scenario past;
  private final List<Observation> history;
  private final Gauge gauge;
  private final Unknowns unknowns;
  private final @Nullable Double givenNoise;
  private final int cells;

  /** The noise is the standard deviation of a reading's error, or null to fit that too. */
  public HistoryFit(
      Scenario scenario,
      List<Observation> history,
      String series,
      List<ParameterRange> ranges,
      @Nullable Double noise) {
    if (!Law.appliesTo(scenario)) {
      throw scenario.economy().sectors() == 1
          ? new InvalidInputException(
              Quantity.SECTOR_COMPLIANCE.path(), "a list of 1", "must have a sector of evaders")
          : new InvalidInputException(
              Quantity.AUDIT_CLASS_WEIGHT.path(),
              "unequal",
              "must be the same for all classes: fit first, and target the audits afterwards");
    }
    this.scenario = scenario;
    this.history = Observation.checked(history);
    past = scenario.withDescription("").withChanges(List.of());
    gauge = Gauge.of(series, scenario.economy());
    this.history.forEach(gauge::check);
    unknowns = Unknowns.of(scenario, ranges);
    givenNoise = noise;
    cells = Resolution.cells(this.history, gauge, rules(past), noise);
    double least = Resolution.leastNoise(gauge, cells);
    if (noise != null && !(noise >= least && noise <= MOST_NOISE)) {
      throw new InvalidInputException(
          new Problem(
              NOISE_FIELD,
              noise,
              "must be a share between %s and 0.5, such as 0.002 or 0.2%%"
                  .formatted(
                      new BigDecimal(
                              Resolution.leastNoise(gauge, Resolution.FINEST),
                              new MathContext(2, RoundingMode.UP))
                          .toPlainString())));
    }
  }

  /** Whether a history can say anything of this parameter. */
  public static boolean canFit(Parameter parameter) {
    return EVENT_PARAMETER.matcher(parameter.path()).matches();
  }

  public void check(Budget budget) {
    double rate = 0;
    for (Parameter each : Parameter.all(past)) {
      if (each.path().endsWith(".intensity")) {
        int varied = parameters().stream().map(Parameter::path).toList().indexOf(each.path());
        rate += varied < 0 ? each.valueIn(past) : unknowns.ranges().get(varied).to();
      }
    }
    int gaps = history.size() - 1;
    double steps =
        WHOLE_FILTERS_PER_AXIS * axes() * gaps * ShareChain.steps(rate, duration() / gaps)
            + DRAWS_AHEAD * BAND_TIMES * ShareChain.steps(rate, past.run().horizon() / BAND_TIMES);
    budget.checkWork(
        steps * rules(past).workOfStep(cells) + DRAWS_AHEAD * ShareCourse.work(scenario, cells),
        "the upper ends of the intensities, the length of the history or the horizon");
  }

  /** Works on the calling thread. */
  public FitResult run(Workers workers) {
    Likelihood likelihood = new Likelihood(this, cells, workers);
    Profiles profiles = profiles(likelihood);
    double[] top = profiles.top().at();
    List<List<Double>> draws =
        JointDraws.of(likelihood, profiles.plausible()).stream()
            .map(unit -> unknowns.rounded(unknowns.values(unit)))
            .toList();
    Scenario start = Calibration.startingAt(scenario, gauge.share(last().value()));
    List<Scenario> drawn =
        IntStream.range(0, DRAWS_AHEAD)
            .mapToObj(
                i -> unknowns.set(start, draws.get(i * (draws.size() - 1) / (DRAWS_AHEAD - 1))))
            .toList();
    ShareFilter filter = likelihood.filter(top);
    double finer = new Likelihood(this, 2 * cells, workers).applyAsDouble(top);
    return new FitResult(
        unknowns.estimates(profiles),
        noise(top),
        givenNoise == null && top[unknowns.ranges().size()] < 0.02,
        profiles.top().height(),
        Math.abs(finer - profiles.top().height()),
        unknowns.set(start, unknowns.rounded(unknowns.values(top))),
        residuals(filter),
        draws,
        unaided(filter),
        Band.ahead(drawn, gauge, noise(top), cells, last().time(), workers));
  }

  /** In order of time. */
  public List<Observation> history() {
    return history;
  }

  public Observation last() {
    return history.get(history.size() - 1);
  }

  public Gauge gauge() {
    return gauge;
  }

  public List<Parameter> parameters() {
    return unknowns.parameters();
  }

  public int cells() {
    return cells;
  }

  public boolean fitsNoise() {
    return givenNoise == null;
  }

  Profiles profiles(Likelihood likelihood) {
    Profiles profiles = new Profiles(likelihood, axes(), unknowns.ranges().size());
    if (!Double.isFinite(profiles.top().height())) {
      throw new InvalidInputException(
          RANGES_FIELD, "without a valid scenario", "must hold values that go together");
    }
    return profiles;
  }

  Residuals residuals(ShareFilter filter) {
    List<Forecast> forecasts = new ArrayList<>();
    var unused = filter.logLikelihood(history, forecasts::add);
    return new Residuals(
        forecasts.stream().map(Forecast::mean).toList(),
        IntStream.range(0, forecasts.size())
            .mapToObj(i -> forecasts.get(i).surprise(history.get(i + 1).value()))
            .toList());
  }

  Unknowns unknowns() {
    return unknowns;
  }

  Scenario past() {
    return past;
  }

  double noise(double[] unit) {
    return givenNoise != null
        ? givenNoise
        : new Scale(Resolution.leastNoise(gauge, cells), MOST_NOISE)
            .at(unit[unknowns.ranges().size()]);
  }

  private List<Band> unaided(ShareFilter filter) {
    double[] times = new double[BAND_TIMES];
    Arrays.setAll(times, i -> history.get(0).time() + duration() * i / (BAND_TIMES - 1));
    List<Forecast> forecasts = filter.unaided(history.get(0), times);
    return IntStream.range(0, BAND_TIMES)
        .mapToObj(i -> Band.of(times[i], forecasts.get(i)))
        .toList();
  }

  private int axes() {
    return unknowns.ranges().size() + (givenNoise == null ? 1 : 0);
  }

  private double duration() {
    return last().time() - history.get(0).time();
  }

  private static ShareRules rules(Scenario scenario) {
    return ShareRules.of(scenario.regimes().get(0), scenario.initial());
  }
}
