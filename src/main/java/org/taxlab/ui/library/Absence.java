package org.taxlab.ui.library;

import org.taxlab.library.ShareLinks;
import org.taxlab.model.Internal;

/** Why a share link has no document, in the words of its page and its embed. */
@Internal
public enum Absence {
  WITHDRAWN(
      "This link was withdrawn",
      "Its author has taken it back. Ask its sender whether there is a new one."),
  UNKNOWN(
      "This link leads nowhere",
      "It may have been cut short when it was copied, made on another server, or deleted for its age. Ask its sender for it again.");

  private final String title;
  private final String text;

  Absence(String title, String text) {
    this.title = title;
    this.text = text;
  }

  public static Absence of(ShareLinks links, String id) {
    return links.isWithdrawn(id) ? WITHDRAWN : UNKNOWN;
  }

  public String title() {
    return title;
  }

  public String text() {
    return text;
  }
}
