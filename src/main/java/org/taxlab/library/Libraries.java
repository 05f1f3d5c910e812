package org.taxlab.library;

/** Hands out each owner's library. */
@FunctionalInterface
public interface Libraries {

  Library of(Owner owner);
}
