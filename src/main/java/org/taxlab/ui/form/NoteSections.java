package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.taxlab.model.Scenario;

/** The scenario's name, the user's notes, and apart from them where the values came from. */
final class NoteSections {

  private NoteSections() {}

  static Component build(Controls controls) {
    return new Fold(
        controls,
        "Name and notes",
        draft -> "",
        NoteSections::content,
        Keys.NAME,
        Keys.DESCRIPTION,
        Keys.SOURCES);
  }

  private static Component content(Controls controls) {
    TextField name = new TextField("Name");
    TextArea notes = new TextArea("Your notes");
    controls.words(Keys.NAME, name);
    controls.words(Keys.DESCRIPTION, notes);
    return new Div(
        name,
        notes,
        controls.when(
            draft -> draft.has(Keys.item(Keys.SOURCES, 0) + ".text"), NoteSections::sources));
  }

  private static Component sources(Controls controls) {
    FormState state = controls.state();
    Span heading = new Span("Where the values came from");
    heading.addClassName("form-label");
    return new Div(
        heading,
        controls.region(
            draft -> state.reading().scenario().map(Scenario::sourceSentences).orElse(List.of()),
            (inner, sentences) ->
                new Div(sentences.stream().map(Controls::help).toArray(Component[]::new))),
        Controls.button(
            "Remove this text",
            () ->
                state.editUndoably(
                    "Removed the text on where the values came from.",
                    draft -> {
                      draft.removeGroup(Keys.SOURCES, 0, 0);
                      draft.put(Keys.countOf(Keys.SOURCES), 0);
                    })));
  }
}
