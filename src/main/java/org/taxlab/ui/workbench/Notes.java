package org.taxlab.ui.workbench;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Paragraph;

/** A scenario's notes. {@code frontend/src/notes.ts} folds long ones, and unfolds them whole. */
@Tag("taxlab-notes")
final class Notes extends Component {
  private final Paragraph text = new Paragraph();

  Notes() {
    setId("notes");
    getElement().appendChild(text.getElement());
  }

  void setText(String notes) {
    text.setText(notes);
    setVisible(!notes.isBlank());
  }
}
