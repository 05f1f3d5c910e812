/** Questions over HTTP, for notebooks and scripts. */
@Internal
@NullMarked
package org.taxlab.api;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
