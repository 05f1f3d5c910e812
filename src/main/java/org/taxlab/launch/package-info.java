/**
 * Starts the packaged jar. The build copies these classes to the jar's root, where they can use
 * nothing but the JDK.
 */
@Internal
@NullMarked
package org.taxlab.launch;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
