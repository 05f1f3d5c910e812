package org.taxlab.questions.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taxlab.analysis.Coverage;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Interval;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Parameter;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/** The words that the answers share. */
public final class Phrases {

  private static final int MOST_DIGITS = 8;

  public static final String NO_BUDGET_FIGURE =
      "This counts the model's tax on trades, which is no budget figure. Make the treasury the aim instead.";

  private Phrases() {}

  public static Parameter parameter(Experiment experiment, int index) {
    return Parameter.named(experiment.base(), experiment.ranges().get(index).path());
  }

  public static List<Parameter> parameters(Experiment experiment) {
    return IntStream.range(0, experiment.ranges().size())
        .mapToObj(i -> parameter(experiment, i))
        .toList();
  }

  public static Series series(Experiment experiment) {
    return series(experiment, 0);
  }

  public static Series series(Experiment experiment, int index) {
    return Series.named(experiment.base(), "series", experiment.series().get(index));
  }

  /** For lists and axes: "Audit intensity γ". */
  public static String withSymbol(Parameter parameter) {
    String plain = parameter.quantity().label();
    return parameter.quantity().labelWithSymbol() + parameter.label().substring(plain.length());
  }

  /** For the middle of a sentence: "tax rate (Class 2)". */
  public static String name(Parameter parameter) {
    String plain = parameter.quantity().label();
    String place = parameter.label().substring(plain.length()).replaceFirst("^ · ", "");
    return plain.toLowerCase(Locale.ROOT) + (place.isEmpty() ? "" : " (" + place + ")");
  }

  /** For the start of a sentence. */
  public static String subject(Series series) {
    return series.kind() == Series.Kind.GROUP ? "The share of " + series.label() : series.label();
  }

  /** "audit intensity 2 and imitation frequency 0.5" */
  public static String settings(List<Parameter> parameters, List<Double> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> name(parameters.get(i)) + " " + NumberText.display(values.get(i)))
        .collect(Collectors.joining(" and "));
  }

  public static String span(double from, double to) {
    List<String> ends = distinct(List.of(from, to));
    return ends.get(0) + " to " + ends.get(1);
  }

  public static String span(Interval interval) {
    return span(interval.low(), interval.high());
  }

  /** The numbers with three digits, or as many more as it takes to tell them apart. */
  public static List<String> distinct(List<Double> values) {
    return NumberText.distinctly(values, 3, MOST_DIGITS);
  }

  /** A value that a search found, without digits that mean nothing. */
  public static double tidy(double value) {
    return new BigDecimal(value, new MathContext(MOST_DIGITS)).doubleValue();
  }

  /** "at time 100", or "as of 2031", which suits a total so far as well as a yearly amount. */
  public static String when(Experiment experiment) {
    Measures measures = Measures.of(experiment.base());
    boolean horizonVaries =
        experiment.ranges().stream()
            .anyMatch(range -> range.path().equals(Quantity.HORIZON.path()));
    return horizonVaries
        ? "at its horizon"
        : (measures.inYears() ? "as of " : "at ")
            + measures.time("time ", experiment.base().run().horizon());
  }

  /** For the middle of a sentence: "the compliant share". */
  public static String object(Series series) {
    String label = series.label();
    if (series.kind() == Series.Kind.GROUP) {
      return "the share of " + label;
    }
    // Gini was a person.
    return "the "
        + (series.key().equals(Series.GINI)
            ? label
            : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1));
  }

  /** What stands behind each point of a study. */
  public static String basis(Experiment experiment) {
    Scenario scenario = experiment.base();
    String when = when(experiment);
    return experiment.isRandom()
        ? "Each point is the mean of %s paths %s, from seed %s."
            .formatted(NumberText.count(scenario.run().paths()), when, scenario.run().seed())
        : "Each point is the exact value " + when + ": nothing in this scenario is random.";
  }

  /** How closely a finished search looked; empty while it goes on. */
  public static String coverage(Coverage coverage) {
    return Double.isNaN(coverage.resolution())
        ? ""
        : "The values tried lie at most %s apart, and closer where the curve bends. A spike that leaves no trace in them would go unseen."
            .formatted(NumberText.display(coverage.resolution(), 2));
  }

  /** Why a point is no valid scenario, with its numbers named as the screen names them. */
  public static String reason(List<Parameter> known, List<Problem> problems) {
    return problems.stream()
        .map(
            problem ->
                new Problem(labelOf(known, problem.field()), problem.value(), problem.rule())
                    .message())
        .collect(Collectors.joining(" "));
  }

  private static String labelOf(List<Parameter> known, String path) {
    return known.stream()
        .filter(parameter -> parameter.path().equals(path))
        .map(Parameter::label)
        .findAny()
        .orElse(path);
  }

  /** Joins the sentences that are not empty. */
  public static String paragraph(String... sentences) {
    return Arrays.stream(sentences)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
