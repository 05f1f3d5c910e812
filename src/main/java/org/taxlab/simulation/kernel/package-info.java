/**
 * Moves paths along the flow and through their events. It knows no threads and no statistics.
 *
 * <p>A {@code RunPlan} fixes how a scenario is integrated. A {@code PathBlock} then moves a few
 * hundred paths side by side, one to a <em>lane</em> of each array, and hands their values at each
 * output time to a {@code PathObserver}.
 */
@Internal
@NullMarked
package org.taxlab.simulation.kernel;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
