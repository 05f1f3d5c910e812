package org.taxlab.library;

/** An entry was changed or deleted since it was read. */
final class EditConflictException extends LibraryException {
  private static final long serialVersionUID = 1L;

  EditConflictException(Entry stale) {
    super(
        "“" + stale.name() + "” has been changed or deleted in another tab, so it was left alone.");
  }
}
