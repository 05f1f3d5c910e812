/** Keeps a screen's unsaved work in the browser tab, and offers back what was pushed aside. */
@NullMarked
package org.taxlab.ui.draft;

import org.jspecify.annotations.NullMarked;
