package org.taxlab.library;

import org.taxlab.model.Internal;

/** The library could not do what was asked. The message says why, and is meant for the user. */
public class LibraryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  @Internal
  public LibraryException(String message) {
    super(message);
  }
}
