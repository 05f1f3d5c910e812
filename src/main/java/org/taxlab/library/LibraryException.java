package org.taxlab.library;

/** The library could not do what was asked. The message says why, and is meant for the user. */
public class LibraryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  LibraryException(String message) {
    super(message);
  }
}
