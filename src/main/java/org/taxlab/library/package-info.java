/** Built-in documents, the saved ones of each visitor, and share links. */
@NullMarked
package org.taxlab.library;

import org.jspecify.annotations.NullMarked;
