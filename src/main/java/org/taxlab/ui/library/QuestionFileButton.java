package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.taxlab.library.Document;
import org.taxlab.model.Internal;
import org.taxlab.questions.catalogue.QuestionJson;

/** Opens an uploaded question file in the screen for its kind. */
@Internal
public final class QuestionFileButton extends Button {

  public QuestionFileButton() {
    super("Open a question…", VaadinIcon.UPLOAD_ALT.create());
    setId("open-question");
    addClickListener(click -> new QuestionDialog().open());
  }

  private static final class QuestionDialog extends FileDialog {

    QuestionDialog() {
      super(
          "Open a question",
          "Choose a question file, from an answer's Download menu or from the command line. It is answered anew, with the same numbers.",
          "This file could not be opened as a question.",
          QuestionJson.MAX_BYTES);
    }

    @Override
    void use(byte[] file) {
      Opener.open(Document.of(QuestionJson.read(file)), null);
    }
  }
}
