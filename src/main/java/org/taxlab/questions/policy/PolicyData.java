package org.taxlab.questions.policy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.policy.AuditRule;
import org.taxlab.analysis.policy.BestPolicy;
import org.taxlab.analysis.policy.BestPolicy.Measure;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.simulation.Simulation;

/** An audit rule and what it brings, for programs. */
final class PolicyData {
  private PolicyData() {}

  static Answer.Data of(BestPolicy.Result found, Scenario policy, boolean optimal) {
    Map<String, @Nullable Object> document = new LinkedHashMap<>();
    document.put("policy", policy);
    document.put("engineVersion", Simulation.ENGINE_VERSION);
    document.put("maximize", found.objective().word());
    document.putAll(json(found.policy()));
    document.put("steady", json(found.steady()));
    document.put("gain", json(found.gain()));
    document.put("bound", found.bound());
    document.put("optimal", optimal);
    document.put("paths", found.paths());
    TidyTable.Builder table =
        TidyTable.builder("Rule", "from", "until", "intensity", "shareFrom", "shareTo");
    AuditRule rule = found.policy().rule();
    for (int i = 0; i < rule.periods().size(); i++) {
      for (Interval zone : rule.periods().get(i).zones()) {
        table.row(
            rule.periods().get(i).start(),
            rule.end(i, policy.run().horizon()),
            rule.intensity(),
            zone.low(),
            zone.high());
      }
    }
    return Answer.Data.of(document, table.build(), policy);
  }

  private static Map<String, Object> json(BestPolicy.Outcome outcome) {
    Map<String, Object> document = json(outcome.value());
    document.put("intensity", outcome.rule().intensity());
    document.put("audits", outcome.audits());
    return document;
  }

  private static Map<String, Object> json(Measure measure) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("value", measure.value());
    document.put("interval", List.of(measure.interval().low(), measure.interval().high()));
    return document;
  }
}
