/** The lecturer’s screens and the projector’s. */
@Internal
@NullMarked
package org.taxlab.ui.teach;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
