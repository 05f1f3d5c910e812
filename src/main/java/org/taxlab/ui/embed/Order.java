package org.taxlab.ui.embed;

import java.util.List;
import org.taxlab.library.Document;
import org.taxlab.ui.library.Embed.Picture;

/**
 * All that a frame depends on. It holds the document itself, so a corrected link finds no frame of
 * its earlier version.
 *
 * @param shown the shared document with the sliders' values
 */
record Order(String linkId, Document shared, Document shown, List<Picture> charts) {

  /** About the memory that it holds. */
  int bytes() {
    return 2 * shared.json().length();
  }
}
