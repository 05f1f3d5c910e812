/** Background work: one pool shared fairly between visitors, their runs, and a result cache. */
@NullMarked
package org.taxlab.jobs;

import org.jspecify.annotations.NullMarked;
