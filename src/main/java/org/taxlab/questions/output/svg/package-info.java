/**
 * Draws a chart as plain SVG, which needs no script, prints sharply, and can be made on the command
 * line.
 */
@Internal
@NullMarked
package org.taxlab.questions.output.svg;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
