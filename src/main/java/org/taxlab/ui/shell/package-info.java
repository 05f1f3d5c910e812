/** The frame around every screen, and the page furniture that screens share. */
@NullMarked
package org.taxlab.ui.shell;

import org.jspecify.annotations.NullMarked;
