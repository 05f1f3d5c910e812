package org.taxlab.io.table;

import java.util.List;
import org.taxlab.model.Scenario;

/**
 * A scenario made from a table.
 *
 * @param notes how the table was read: the columns used, units applied and rows left out
 * @param defaults what was assumed because the table lacks it
 * @param warnings those of the notes that the user should check before trusting the scenario
 */
public record Imported(
    Scenario scenario,
    List<String> notes,
    List<String> defaults,
    List<String> warnings,
    Totals totals) {
  public Imported(Scenario scenario, List<String> notes, List<String> defaults) {
    this(scenario, notes, defaults, List.of(), Totals.UNKNOWN);
  }
}
