package org.taxlab.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What audits and timed reforms must satisfy that only the whole scenario can tell. */
final class PolicyChecks {
  /** Each is resolved anew at every start and end of a reform. */
  private static final int MAX_FACTORS = 500;

  private PolicyChecks() {}

  static void checkWeights(Checks checks, String prefix, @Nullable Audit audit, Economy economy) {
    if (audit != null && !audit.classWeights().isEmpty()) {
      String field = prefix + Quantity.AUDIT_CLASS_WEIGHT.path();
      checks.onePer("class", economy.classes(), field, audit.classWeights());
    }
  }

  /** Without accounts, back tax and fines would be counted nowhere. */
  static void checkNoRecovery(Checks checks, @Nullable Audit audit, List<Change> changes) {
    checkNoRecovery(checks, "", audit);
    for (int i = 0; i < changes.size(); i++) {
      checkNoRecovery(checks, Checks.element("changes", i) + ".", changes.get(i).audit());
    }
  }

  private static void checkNoRecovery(Checks checks, String prefix, @Nullable Audit audit) {
    String rule = "must be 0 unless the scenario has accounts";
    if (audit != null && audit.yearsBack() != 0) {
      checks.fail(prefix + Quantity.AUDIT_YEARS_BACK.path(), audit.yearsBack(), rule);
    }
    if (audit != null && audit.fine() != 0) {
      checks.fail(prefix + Quantity.AUDIT_FINE.path(), audit.fine(), rule);
    }
  }

  static void checkChanges(Checks checks, List<Change> changes, Economy economy) {
    if (changes.size() > Scenario.MAX_CHANGES) {
      checks.fail("changes", Checks.listOf(changes), "must list at most " + Scenario.MAX_CHANGES);
      return;
    }
    int factors = changes.stream().mapToInt(change -> change.scale().size()).sum();
    if (factors > MAX_FACTORS) {
      checks.fail(
          "changes", "a list with " + factors + " factors", "must have at most " + MAX_FACTORS);
      return;
    }
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      String prefix = Checks.element("changes", i) + ".";
      checks.inRange(Quantity.CHANGE_TIME, prefix + "at", change.at());
      if (change.ends() && change.until() <= change.at()) {
        String rule = "must be after the reform's start (" + Problem.number(change.at()) + ")";
        checks.fail(prefix + "until", change.until(), rule);
      } else if (change.ends()) {
        checks.inRange(Quantity.CHANGE_END, prefix + "until", change.until());
      }
      change
          .scale()
          .forEach((path, by) -> checks.inRange(Quantity.FACTOR, prefix + "scale." + path, by));
      checkWeights(checks, prefix, change.audit(), economy);
      if (!change.taxRates().isEmpty()) {
        checks.onePer("class", economy.classes(), prefix + "taxRates", change.taxRates());
        checks.allInRange(Quantity.TAX_RATE, prefix + "taxRates", change.taxRates());
      }
    }
  }
}
