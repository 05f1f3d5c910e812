/** The guided tour of the paper, with every figure computed live. */
@NullMarked
package org.taxlab.ui.paper;

import org.jspecify.annotations.NullMarked;
