package org.taxlab.ui.library;

import com.vaadin.flow.router.BeforeEnterEvent;
import org.jspecify.annotations.Nullable;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.ui.compare.CompareView;
import org.taxlab.ui.workbench.WorkbenchView;

/** Takes a document to the screen for its kind. */
final class Opener {

  private Opener() {}

  /** {@code source} is null for a built-in document. */
  static void open(Document document, @Nullable Entry source) {
    VisitorLibrary.setEditedInTab(source);
    if (document instanceof Document.OfScenario item) {
      WorkbenchView.open(item.scenario());
    } else if (document instanceof Document.OfComparison item) {
      CompareView.open(item.comparison());
    }
  }

  static void forward(BeforeEnterEvent event, Document document, String notice) {
    VisitorLibrary.setEditedInTab(null);
    if (document instanceof Document.OfScenario item) {
      WorkbenchView.open(event, item.scenario(), notice);
    } else if (document instanceof Document.OfComparison item) {
      CompareView.open(event, item.comparison(), notice);
    }
  }
}
