/** The command line: a class for each command, listed in {@link org.taxlab.cli.Commands}. */
@NullMarked
package org.taxlab.cli;

import org.jspecify.annotations.NullMarked;
