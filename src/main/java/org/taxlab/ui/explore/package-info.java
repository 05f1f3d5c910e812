/** The screen that puts policy questions to a scenario: a form and an answer for each question. */
@NullMarked
package org.taxlab.ui.explore;

import org.jspecify.annotations.NullMarked;
