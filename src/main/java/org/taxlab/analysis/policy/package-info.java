/** When to audit: the intensity as a function of time and of the compliant share. */
@Internal
@NullMarked
package org.taxlab.analysis.policy;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
