/**
 * What every question shares. Each kind of question has a package below this one, with its options,
 * cost, computation and answer; screens, commands and the API only collect one and show the other.
 */
@Internal
@NullMarked
package org.taxlab.questions;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
