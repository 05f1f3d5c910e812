/** Immutable, validated descriptions of a scenario, and the model's mathematics in plain form. */
@NullMarked
package org.taxlab.model;

import org.jspecify.annotations.NullMarked;
