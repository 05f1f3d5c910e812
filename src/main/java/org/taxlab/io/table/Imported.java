package org.taxlab.io.table;

import java.util.List;
import org.taxlab.model.Scenario;

/**
 * A scenario made from a table.
 *
 * @param notes how the table was read: the columns used, units applied and rows left out
 * @param defaults what was assumed because the table lacks it
 */
public record Imported(Scenario scenario, List<String> notes, List<String> defaults) {}
