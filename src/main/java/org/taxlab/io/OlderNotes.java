package org.taxlab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taxlab.model.Audit;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;

/**
 * Recognises the generated text that files without {@code sources} hold in their description, so
 * that it too notices edits. No text is lost on opening, and an unedited file is written as it was.
 */
final class OlderNotes {
  private static final String BREAK = "\n\n";
  private static final String WARNING =
      "The notes above hold generated text for earlier settings, which have since been changed.";
  private static final String[] MODELLED = {
    "audit", "!audit.cost", "imitation", "changes", "economy", "initial"
  };
  private static final String[] EXACTLY_KNOWN = {
    "audit", "imitation", "changes", "economy", "!economy.paymentProbabilities"
  };
  private static final int LONGEST = 2000;

  private static final Pattern CALIBRATED =
      Pattern.compile(
          "Since calibrated\\. (?:The starting class shares are now [^.]*\\. ?)?"
              + "(?:An audit intensity of (\\S+) \\([^)]*\\) gives \\S+ mean compliance at t ="
              + " (\\S+)\\.(?: Compliance starts at (?:that share too|\\S+, so [^.]*)\\.)?"
              + "(?: Timed reforms keep their own audit intensities\\.)?)?");
  private static final Pattern IMPORTED =
      Pattern.compile(
          "Imported from a table\\. Assumed, not data: (?:All classes [^.]*\\. )?"
              + "(?:Tax rates rise [^.]*\\. )?Half of each [^.]*\\. Audits and imitation [^.]*\\."
              + " The payment size S is (\\S+), with the standard payment probabilities\\.");

  /** By the hash of a built-in's description as it was once written: the check of its values. */
  private static final Map<Integer, String> BUILT_IN =
      Map.of(
          881732535,
          "001715106cc7ce35",
          1223703706,
          "3e4fbbaf048d57dd",
          -310338085,
          "78a55ff9bc942ffd",
          1759843094,
          "80610175dfb6fcf7",
          1410861167,
          "22351a0dd19a553c",
          1896344899,
          "cfb23f44cd3596d7",
          -1281699051,
          "6d71bc21f2aaea99",
          -1224878610,
          "197e7b57adfd566b",
          881517931,
          "238cd6e9c02e742e");

  /** A generated paragraph, and whether the scenario's values show it to be outdated. */
  private record Found(Source source, boolean outdated) {}

  private OlderNotes() {}

  static Scenario adopted(Scenario scenario) {
    if (!scenario.sources().isEmpty()) {
      return scenario;
    }
    List<String> notes = new ArrayList<>(List.of(scenario.description().split(BREAK, -1)));
    List<Source> sources = new ArrayList<>();
    // Sources stand last, so only the last paragraphs can become ones and keep their place.
    while (!notes.isEmpty() && sources.size() < Scenario.MAX_SOURCES - 1) {
      Optional<Found> last = recognised(notes.get(notes.size() - 1), scenario);
      if (last.isEmpty() || last.get().outdated()) {
        break;
      }
      sources.add(0, last.get().source());
      notes.remove(notes.size() - 1);
    }
    List<Found> left = notes.stream().flatMap(note -> recognised(note, scenario).stream()).toList();
    if (left.stream().anyMatch(Found::outdated)) {
      sources.add(0, older(WARNING, ""));
    } else if (!left.isEmpty()) {
      sources.add(0, older("", WARNING, MODELLED));
    }
    return sources.isEmpty()
        ? scenario
        : scenario.withDescription(String.join(BREAK, notes)).withSources(sources);
  }

  /** The scenario with its description alone, if {@link #adopted} makes this one of that. */
  static Scenario asItWasStored(Scenario scenario) {
    List<Source> sources = scenario.sources();
    if (sources.isEmpty() || sources.stream().anyMatch(s -> s.kind() != Source.Kind.OLDER)) {
      return scenario;
    }
    String text =
        scenario
            .withSources(sources.stream().filter(s -> !s.text().equals(WARNING)).toList())
            .description();
    if (text.length() > Scenario.MAX_DESCRIPTION_LENGTH) {
      return scenario;
    }
    Scenario plain = scenario.withDescription(text);
    return adopted(plain).equals(scenario) ? plain : scenario;
  }

  private static Optional<Found> recognised(String paragraph, Scenario scenario) {
    if (paragraph.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher calibrated = CALIBRATED.matcher(paragraph);
    if (calibrated.matches()) {
      return Optional.of(calibration(calibrated, scenario));
    }
    Matcher imported = IMPORTED.matcher(paragraph);
    if (imported.matches()) {
      String otherwise =
          "Imported from a table, with assumptions for what it lacked. Edited since.";
      return Optional.of(
          new Found(older(paragraph, otherwise, MODELLED), !isAsImported(imported, scenario)));
    }
    String otherwise = "Started from a built-in example, and edited since.";
    return Optional.ofNullable(BUILT_IN.get(paragraph.hashCode()))
        .map(
            check ->
                new Found(older(paragraph, otherwise, MODELLED), !check.equals(checkOf(scenario))));
  }

  private static Found calibration(Matcher note, Scenario scenario) {
    String otherwise = "Once calibrated, but settings have changed since.";
    if (note.group(1) == null) {
      boolean held = scenario.economy().paymentProbabilities() != null;
      return new Found(older(note.group(), otherwise, "economy", "initial"), !held);
    }
    List<String> about = new ArrayList<>(List.of(MODELLED));
    about.add("run.horizon");
    Audit audit = scenario.audit();
    boolean fits =
        audit != null
            && isShownAs(audit.intensity(), note.group(1))
            && isShownAs(scenario.run().horizon(), note.group(2));
    return new Found(older(note.group(), otherwise, about.toArray(String[]::new)), !fits);
  }

  private static boolean isAsImported(Matcher note, Scenario scenario) {
    Scenario example = PaperExample.COMBINED;
    Audit audit = scenario.audit();
    return audit != null
        && audit.withCost(0).equals(example.audit())
        && scenario.imitation() != null
        && scenario.imitation().equals(example.imitation())
        && scenario.economy().sectorCompliance().equals(example.economy().sectorCompliance())
        && scenario.economy().paymentProbabilities() == null
        && isShownAs(scenario.economy().transaction(), note.group(1))
        && IntStream.range(0, scenario.economy().classes())
            .allMatch(j -> scenario.initial().get(j, 0) == scenario.initial().get(j, 1));
  }

  /** A fitted intensity was rounded once for the note, and once for the scenario. */
  private static boolean isShownAs(double value, String shown) {
    return IntStream.of(-1, 0, 1)
        .anyMatch(side -> NumberText.display(value * (1 + side * 5e-5)).equals(shown));
  }

  private static String checkOf(Scenario scenario) {
    return scenario.withSources(List.of(older("", "", EXACTLY_KNOWN))).sources().get(0).check();
  }

  private static Source older(String text, String otherwise, String... about) {
    return Source.of(Source.Kind.OLDER, text, otherwise, about);
  }
}
