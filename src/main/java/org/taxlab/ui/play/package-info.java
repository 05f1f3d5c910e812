/** The screen of the game, and the panel that a class embeds. */
@Internal
@NullMarked
package org.taxlab.ui.play;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
