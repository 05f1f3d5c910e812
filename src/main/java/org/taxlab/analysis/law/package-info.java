/** The compliant share as a Markov process of its own, solved on a grid with no sampling. */
@Internal
@NullMarked
package org.taxlab.analysis.law;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
