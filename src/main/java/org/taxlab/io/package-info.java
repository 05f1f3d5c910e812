/** Text and files in and out: numbers as people type them, scenario files, and exports. */
@NullMarked
package org.taxlab.io;

import org.jspecify.annotations.NullMarked;
