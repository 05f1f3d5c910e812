/**
 * Scenario in, result out: single paths, ensembles and the equilibrium.
 *
 * <p>A {@code Plan} fixes how a scenario is integrated. A {@code PathBlock} then moves a few
 * hundred paths side by side, one to a <em>lane</em> of each array, and hands their values at each
 * output time to an observer, which keeps statistics and never the paths.
 */
@NullMarked
package org.taxlab.simulation;

import org.jspecify.annotations.NullMarked;
