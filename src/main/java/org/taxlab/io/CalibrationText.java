package org.taxlab.io;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.Calibration;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.model.Scenario;

/** Says what a calibration changed. */
public final class CalibrationText {
  /** A start this near the fitted compliant share hardly disturbs a held distribution. */
  private static final double NEAR = 0.01;

  private CalibrationText() {}

  /**
   * The calibrated scenario, with a note in its description, whose earlier text may be outdated.
   */
  public static Scenario noted(Calibration asked, Calibration.Fit fit) {
    Scenario scenario = fit.scenario();
    String note = "Since calibrated. " + String.join(" ", sentences(asked, fit));
    String description = (scenario.description() + "\n\n" + note).strip();
    return description.length() <= Scenario.MAX_DESCRIPTION_LENGTH
        ? scenario.withDescription(description)
        : scenario;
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
