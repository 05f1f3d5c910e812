/** A share link as a plain page for other sites to frame: no Vaadin session, cookie or seat. */
@NullMarked
package org.taxlab.ui.embed;

import org.jspecify.annotations.NullMarked;
