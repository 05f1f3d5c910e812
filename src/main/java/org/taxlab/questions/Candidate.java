package org.taxlab.questions;

import org.taxlab.model.Scenario;

/**
 * A scenario that an answer points to.
 *
 * @param settings what sets it apart, for the middle of a sentence: "audit intensity 2"
 * @param baseline what to compare it with
 */
public record Candidate(Scenario scenario, String settings, Scenario baseline) {}
