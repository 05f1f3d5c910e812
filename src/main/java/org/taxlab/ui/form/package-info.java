/**
 * Number fields and the scenario form. Controls edit a draft of plain text, and the draft is read
 * as a scenario, so what was typed is never replaced by what was understood.
 */
@NullMarked
package org.taxlab.ui.form;

import org.jspecify.annotations.NullMarked;
