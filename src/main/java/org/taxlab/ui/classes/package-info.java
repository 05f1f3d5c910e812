/** What the screens of lecturers and students share. */
@Internal
@NullMarked
package org.taxlab.ui.classes;

import org.jspecify.annotations.NullMarked;
import org.taxlab.model.Internal;
