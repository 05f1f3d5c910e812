/** The button and the menu behind every download. */
@NullMarked
package org.taxlab.ui.download;

import org.jspecify.annotations.NullMarked;
