package org.taxlab.ui.library;

import com.vaadin.flow.router.BeforeEnterEvent;
import org.jspecify.annotations.Nullable;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.questions.run.RunQuestion;
import org.taxlab.ui.navigation.Screen;

/** Takes a document to the screen for its kind. */
final class Opener {

  private Opener() {}

  /** {@code source} is null for a built-in document. */
  static void open(Document given, @Nullable Entry source) {
    Document document = forScreen(given);
    VisitorLibrary.setEditedInTab(source);
    if (document instanceof Document.OfScenario item) {
      Screen.WORKBENCH.open(item.scenario());
    } else if (document instanceof Document.OfComparison item) {
      Screen.COMPARE.open(item.comparison());
    } else if (document instanceof Document.OfQuestion item) {
      Screen.QUESTION.open(item.question());
    }
  }

  static void openImported(Scenario scenario) {
    VisitorLibrary.setEditedInTab(null);
    Screen.WORKBENCH.openUnsaved(scenario);
  }

  static void forward(BeforeEnterEvent event, Document given, String notice) {
    Document document = forScreen(given);
    VisitorLibrary.setEditedInTab(null);
    if (document instanceof Document.OfScenario item) {
      Screen.WORKBENCH.forward(event, item.scenario(), notice);
    } else if (document instanceof Document.OfComparison item) {
      Screen.COMPARE.forward(event, item.comparison(), notice);
    } else if (document instanceof Document.OfQuestion item) {
      Screen.QUESTION.forward(event, item.question(), notice);
    }
  }

  /** A run is a scenario and a compare question a comparison, with their paths and seed applied. */
  static Document forScreen(Document document) {
    if (!(document instanceof Document.OfQuestion item)) {
      return document;
    }
    Question question = item.question();
    if (question.type() instanceof CompareQuestion) {
      return Document.of(CompareQuestion.comparison(question));
    }
    // A form cannot show a setting that the scenario lacks, and would put another in its place.
    var unused = question.prepare();
    if (question.type() instanceof RunQuestion) {
      Document run = Document.of(question.scenarioAsRun());
      return question.name().isBlank() ? run : run.withName(question.name());
    }
    return document;
  }
}
