/** Sweeps and sensitivity studies on Apache Spark. Only the {@code spark} profile builds this. */
@NullMarked
package org.taxlab.spark;

import org.jspecify.annotations.NullMarked;
