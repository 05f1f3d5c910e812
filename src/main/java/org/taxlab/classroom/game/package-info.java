/** "Run the tax office": its levels, its rules, its verdict and the games that are kept. */
@Internal
@NullMarked
package org.taxlab.classroom.game;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
