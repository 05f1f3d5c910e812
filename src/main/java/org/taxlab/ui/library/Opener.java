package org.taxlab.ui.library;

import com.vaadin.flow.router.BeforeEnterEvent;
import org.jspecify.annotations.Nullable;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.model.Scenario;
import org.taxlab.ui.navigation.Screen;

/** Takes a document to the screen for its kind. */
final class Opener {

  private Opener() {}

  /** {@code source} is null for a built-in document. */
  static void open(Document document, @Nullable Entry source) {
    VisitorLibrary.setEditedInTab(source);
    if (document instanceof Document.OfScenario item) {
      Screen.WORKBENCH.open(item.scenario());
    } else if (document instanceof Document.OfComparison item) {
      Screen.COMPARE.open(item.comparison());
    }
  }

  static void openImported(Scenario scenario) {
    VisitorLibrary.setEditedInTab(null);
    Screen.WORKBENCH.openUnsaved(scenario);
  }

  static void forward(BeforeEnterEvent event, Document document, String notice) {
    VisitorLibrary.setEditedInTab(null);
    if (document instanceof Document.OfScenario item) {
      Screen.WORKBENCH.forward(event, item.scenario(), notice);
    } else if (document instanceof Document.OfComparison item) {
      Screen.COMPARE.forward(event, item.comparison(), notice);
    }
  }
}
