/** The workbench. A scenario flows one way: form, engine, {@code Findings}, charts. */
@NullMarked
package org.taxlab.ui.workbench;

import org.jspecify.annotations.NullMarked;
