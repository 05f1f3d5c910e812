package org.taxlab.questions.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.AccountWords;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.Difference;
import org.taxlab.model.Differences;
import org.taxlab.model.Method;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;
import org.taxlab.questions.Answer;
import org.taxlab.simulation.Simulation;

/** What an answer rests on, as reports, workbooks and chart images state it. */
public final class Basis {
  private static final String MODEL =
      "the model of Mayr, Meddah and Tubikanec, “Stochastic compliance–evasion dynamics in tax models”";

  private static final int MOST_IN_A_REPORT = 12;
  private static final int MOST_IN_A_CAPTION = 4;
  private static final int LONGEST_SOURCE = 300;

  /** A paragraph under a short heading. */
  record Point(String heading, String text) {}

  private Basis() {}

  static List<Point> of(Answer answer) {
    Scenario scenario = answer.modelled();
    List<Point> points = new ArrayList<>();
    points.add(new Point("Data and assumptions", data(answer.scenario())));
    if (!scenario.notes().isBlank()) {
      points.add(new Point("Notes on the scenario", scenario.notes()));
    }
    addList(points, "Varied, in place of the values below", answer.varied());
    points.add(new Point("Economy", Assumptions.economy(scenario)));
    if (scenario.accounts() != null) {
      points.add(new Point("Accounts", AccountWords.basis(scenario)));
    }
    points.add(
        new Point(
            "Audits",
            (Assumptions.audits(scenario) + " " + AccountWords.audits(scenario)).strip()));
    points.add(new Point("Waves of imitation", Assumptions.imitation(scenario)));
    addList(points, "Further settings", Assumptions.further(scenario));
    addList(points, "Timed reforms", Assumptions.timedReforms(scenario));
    for (Scenario reform : labelledReforms(answer)) {
      String differences = against(scenario, reform.withRun(scenario.run()), MOST_IN_A_REPORT);
      // Of its notes and sources, only what the baseline's and the differences do not say already.
      List<Source> added =
          reform.sources().stream()
              .filter(
                  source ->
                      scenario.sources().stream()
                          .flatMap(known -> Stream.of(known.text(), known.otherwise()))
                          .noneMatch(source.text()::equals))
              .toList();
      Stream<String> own =
          Stream.concat(
                  Stream.of(reform.notes()), reform.withSources(added).sourceSentences().stream())
              .filter(text -> !scenario.description().contains(text));
      points.add(
          new Point(
              quoted(reform),
              Stream.concat(Stream.of(differences), own).collect(Collectors.joining("\n"))));
    }
    points.add(
        new Point(
            "No forecast",
            "The numbers show what "
                + MODEL
                + ", does under these assumptions. They are no forecast for a real economy."
                + (scenario.accounts() == null
                    ? " Time is in the model's own units, which are not years."
                    : "")));
    return points;
  }

  /** The lines under a chart image of an answer. */
  public static List<String> caption(Answer answer, boolean finished) {
    List<Scenario> scenarios = new ArrayList<>(List.of(answer.scenario()));
    labelledReforms(answer)
        .forEach(reform -> scenarios.add(reform.withRun(answer.scenario().run())));
    List<String> lines = new ArrayList<>(caption(scenarios, finished));
    if (!answer.varied().isEmpty()) {
      lines.add(
          1,
          "Varied, in place of the values above: "
              + Differences.listed(answer.varied(), MOST_IN_A_REPORT)
              + ".");
    }
    if (finished) {
      answer.findings().stream().findFirst().ifPresent(headline -> lines.add(0, headline));
    }
    return lines;
  }

  /** The lines under a chart image. Later scenarios are told by how they differ from the first. */
  public static List<String> caption(List<Scenario> scenarios, boolean finished) {
    Scenario first = scenarios.get(0);
    List<String> settings = new ArrayList<>(List.of(Assumptions.inShort(first)));
    for (List<String> more : List.of(Assumptions.further(first), Assumptions.timedReforms(first))) {
      if (!more.isEmpty()) {
        settings.add(Differences.listed(more, MOST_IN_A_CAPTION));
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(quoted(first) + ": " + String.join("; ", settings) + ".");
    for (Scenario other : scenarios.subList(1, scenarios.size())) {
      lines.add(quoted(other) + ": " + against(first, other, MOST_IN_A_CAPTION));
    }
    lines.add(run(scenarios, finished));
    first.sources().stream()
        .filter(source -> source.kind() == Source.Kind.DATA)
        .forEach(source -> lines.add(Words.shorten(source.text(), LONGEST_SOURCE)));
    lines.add("Source: " + engine() + ", with " + MODEL + ". No forecast.");
    return lines;
  }

  /** Under the names that the findings give them. */
  private static List<Scenario> labelledReforms(Answer answer) {
    List<Scenario> reforms = answer.question().reforms();
    List<String> labels = Comparison.of(answer.scenario(), reforms).labels();
    return IntStream.range(0, reforms.size())
        .mapToObj(
            i ->
                reforms
                    .get(i)
                    .withName(
                        StringUtils.abbreviate(labels.get(i + 1), "…", Scenario.MAX_NAME_LENGTH)))
        .toList();
  }

  static String engine() {
    return "Tax Evasion Lab, engine " + Simulation.ENGINE_VERSION;
  }

  private static String run(List<Scenario> scenarios, boolean finished) {
    RunSettings run = scenarios.get(0).run();
    String drawn =
        scenarios.stream().anyMatch(Scenario::hasEvents)
            ? NumberText.count(run.paths()) + (run.paths() == 1 ? " path" : " paths")
            : "no random events";
    return "%sRun settings: %s, horizon %s, seed %s%s."
        .formatted(
            finished ? "" : "Unfinished. ",
            drawn,
            Measures.of(scenarios.get(0)).time("", run.horizon()),
            run.seed(),
            run.method() == Method.PAPER ? ", Euler step " + NumberText.format(run.step()) : "");
  }

  private static String data(Scenario scenario) {
    List<String> sources = scenario.sourceSentences();
    return quoted(scenario)
        + (sources.isEmpty()
            ? " does not record where its values come from"
                + (scenario.notes().isBlank() ? "." : ", beyond its notes.")
            : ". " + String.join("\n", sources));
  }

  private static String against(Scenario first, Scenario other, int most) {
    List<String> phrases = Differences.between(first, other).stream().map(Basis::phrase).toList();
    return phrases.isEmpty()
        ? "The same settings."
        : "The same, but for " + Differences.listed(phrases, most) + ".";
  }

  /** "From 1 to 2" would read like the range of a sweep. */
  private static String phrase(Difference difference) {
    String label = difference.labelWithSymbol();
    return difference.kind() == Difference.Kind.CHANGED
        ? "%s = %s instead of %s"
            .formatted(
                Character.toLowerCase(label.charAt(0)) + label.substring(1),
                difference.after(),
                difference.before())
        : difference.phrase();
  }

  private static void addList(List<Point> points, String heading, List<String> items) {
    if (!items.isEmpty()) {
      String text = Differences.listed(items, MOST_IN_A_REPORT);
      points.add(
          new Point(heading, Character.toUpperCase(text.charAt(0)) + text.substring(1) + "."));
    }
  }

  private static String quoted(Scenario scenario) {
    return "“" + scenario.name() + "”";
  }
}
