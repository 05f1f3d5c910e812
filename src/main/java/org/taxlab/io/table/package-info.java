/**
 * Turns a table of income classes into a scenario: a {@link org.taxlab.io.table.TableFile} gives a
 * {@link org.taxlab.io.table.Sheet}, in which {@link org.taxlab.io.table.ClassTable} finds the
 * columns and rows. Whatever is inferred on the way is put in a note, and what cannot be is
 * refused.
 */
@NullMarked
package org.taxlab.io.table;

import org.jspecify.annotations.NullMarked;
