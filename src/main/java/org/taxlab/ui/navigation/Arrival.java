package org.taxlab.ui.navigation;

import org.jspecify.annotations.Nullable;

/**
 * Work on its way to a screen.
 *
 * @param notice says where it came from
 * @param unsaved whether it is kept nowhere else, so that replacing it must shelve it
 */
public record Arrival<T>(T content, @Nullable String notice, boolean unsaved) {}
