/** The library screen, saving and sharing, and the page behind a share link. */
@NullMarked
package org.taxlab.ui.library;

import org.jspecify.annotations.NullMarked;
