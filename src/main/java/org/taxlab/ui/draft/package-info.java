/**
 * Keeps a screen's unsaved work in the browser, undoes edits, and offers back what was set aside.
 */
@NullMarked
package org.taxlab.ui.draft;

import org.jspecify.annotations.NullMarked;
