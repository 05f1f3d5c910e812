package org.taxlab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.taxlab.analysis.Calibration;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;

/** Says what a calibration changed. */
public final class CalibrationText {
  /** What is left to say of a held distribution, once the values behind it change. */
  @Internal
  public static final String NO_LONGER_HELD =
      "The payments were once fitted to hold the classes' shares, but the economy has changed since.";

  /** The same for a fitted audit intensity. */
  @Internal
  public static final String NO_LONGER_FITTED =
      "The audits were once fitted to a compliant share, but settings have changed since.";

  /** A start this near the fitted compliant share hardly disturbs a held distribution. */
  private static final double NEAR = 0.01;

  private CalibrationText() {}

  /** The calibrated scenario, with sources that say so until the fitted values are edited. */
  public static Scenario noted(Calibration asked, Calibration.Fit fit) {
    Scenario scenario = fit.scenario();
    List<String> sentences = sentences(asked, fit);
    List<Source> sources = new ArrayList<>(scenario.sources());
    List<Source> added = new ArrayList<>();
    if (asked.holdDistribution()) {
      added.add(
          Source.of(
              Source.Kind.FITTED,
              sentences.get(0),
              NO_LONGER_HELD,
              "economy",
              "!economy.transaction",
              "initial"));
    }
    if (sentences.size() > added.size()) {
      String text = String.join(" ", sentences.subList(added.size(), sentences.size()));
      added.add(new Source(Source.Kind.FITTED, text, compliance(scenario), "", NO_LONGER_FITTED));
      sources.removeIf(earlier -> earlier.kind() == Source.Kind.CAVEAT);
    }

    for (Source source : added) {
      String same = source.otherwise();
      sources.removeIf(earlier -> earlier.otherwise().equals(same) || earlier.text().equals(same));
      sources.add(source);
    }
    return sources.size() <= Scenario.MAX_SOURCES ? scenario.withSources(sources) : scenario;
  }

  /** The paths of what decides the compliant share at the horizon. */
  @Internal
  public static List<String> compliance(Scenario scenario) {
    boolean targeted =
        scenario.regimes().stream().anyMatch(r -> !r.audit().classWeights().isEmpty());
    // Trade keeps each sector's total, so it matters only where audits go by class.
    return Stream.concat(
            Stream.of("audit", "!audit.cost", "imitation", "changes", "initial", "run.horizon"),
            targeted ? Stream.of("economy") : Stream.empty())
        .toList();
  }

  public static List<String> sentences(Calibration asked, Calibration.Fit fit) {
    Scenario scenario = fit.scenario();
    List<String> sentences = new ArrayList<>();
    if (asked.holdDistribution()) {
      sentences.add(
          "The starting class shares are now the equilibrium: the payment probabilities and each"
              + " class's split into sectors were fitted to hold them.");
    }
    GoalSeek.Solution intensity = fit.intensity();
    Double share = asked.compliantShare();
    if (intensity == null || share == null) {
      return sentences;
    }
    double low = intensity.interval().low();
    String interval =
        Double.isNaN(low)
            ? "one path gives no interval"
            : "95%% interval %s to %s"
                .formatted(
                    NumberText.display(low), NumberText.display(intensity.interval().high()));
    sentences.add(
        "An audit intensity of %s (%s) gives %s mean compliance at t = %s."
            .formatted(
                NumberText.display(intensity.value()),
                interval,
                NumberText.percent(share),
                NumberText.display(scenario.run().horizon())));
    double start = scenario.initial().columnSum(0);
    if (asked.startAtShare()) {
      sentences.add("Compliance starts at that share too.");
    } else if (asked.holdDistribution() && Math.abs(start - share) > NEAR) {
      sentences.add(
          "Compliance starts at %s, so the class shares will drift a little as it moves."
              .formatted(NumberText.percent(start)));
    }
    if (scenario.changes().stream().anyMatch(change -> change.audit() != null)) {
      sentences.add("Timed reforms keep their own audit intensities.");
    }
    return sentences;
  }
}
