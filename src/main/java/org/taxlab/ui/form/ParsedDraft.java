package org.taxlab.ui.form;

import java.util.Map;
import java.util.Optional;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;

/** What a draft says: a scenario, or else its problems by key. */
record ParsedDraft(Optional<Scenario> scenario, Map<String, Problem> problems) {}
