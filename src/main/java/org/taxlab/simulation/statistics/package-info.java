/**
 * Means, quantiles and densities of values that stream past, in memory that does not grow with
 * their number. It knows nothing of paths.
 */
@Internal
@NullMarked
package org.taxlab.simulation.statistics;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
