package org.taxlab.questions.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.CalibrationText;
import org.taxlab.io.NumberText;
import org.taxlab.model.Accounts;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;

/** The fitted scenario, with sources that say what was fitted, and to what. */
final class FittedScenario {
  private static final String EDITED =
      "Audits or imitation were once fitted to a history, but settings have changed since.";
  private static final String MOVED = "The start was once an observed one, but has changed since.";

  private FittedScenario() {}

  static Scenario of(FitWords words) {
    Scenario scenario = words.result().scenario();
    Observation last = words.fit().last();
    Accounts accounts = scenario.accounts();
    if (accounts != null && words.inYears()) {
      scenario = scenario.withAccounts(accounts.withFirstYear((int) last.time()));
    }
    List<String> about =
        new ArrayList<>(
            List.of("audit", "!audit.cost", "!audit.yearsBack", "!audit.fine", "imitation"));
    if (words.fit().gauge().isGap()) {
      about.add(Quantity.SECTOR_COMPLIANCE.path());
    }
    String fitted =
        "A %sfit to %s, gave %s."
            .formatted(words.isPoor() ? "poor " : "", words.data(), words.values(!words.isPoor()));
    String start =
        "The run starts at the last observation, a %s of %s at %s, taken to be the same in every class."
            .formatted(words.series(), NumberText.percent(last.value()), last.when());
    List<Source> sources = new ArrayList<>(scenario.sources());
    sources.removeIf(
        earlier ->
            Stream.of(EDITED, MOVED, CalibrationText.NO_LONGER_FITTED)
                .anyMatch(same -> earlier.otherwise().equals(same) || earlier.text().equals(same)));
    sources.removeIf(earlier -> earlier.kind() == Source.Kind.CAVEAT);
    sources.add(new Source(Source.Kind.FITTED, fitted, about, "", EDITED));
    sources.add(Source.of(Source.Kind.FITTED, start, MOVED, "initial"));
    return sources.size() <= Scenario.MAX_SOURCES ? scenario.withSources(sources) : scenario;
  }
}
