package org.taxlab.ui.library;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.Document;
import org.taxlab.library.Library;
import org.taxlab.model.Scenario;

/** A dialog for picking one of the visitor's scenarios or a built-in one. */
public final class ScenarioPicker extends LibraryDialog {

  private final Library library;
  private final Consumer<Scenario> onPicked;
  private final Search search = new Search(this::refresh);
  private final Div choices = new Div();

  public ScenarioPicker(VisitorLibrary library, Consumer<Scenario> onPicked) {
    super("Pick a scenario", "Cancel");
    this.library = library.get();
    this.onPicked = onPicked;
    search.setWidthFull();
    search.getElement().setAttribute("data-no-edit", true);
    choices.addClassName("library-choices");
    addToBody(search, alert, choices);
    refresh();
  }

  private void refresh() {
    choices.removeAll();
    alert.attempt(() -> addGroup("Your library", savedChoices()));
    addGroup(
        "Built in",
        BuiltIns.scenarios().stream()
            .map(Document::of)
            .filter(search::matches)
            .map(document -> choice(document.name(), document.outline(), () -> document))
            .toList());
    if (choices.getComponentCount() == 0) {
      choices.add(new Paragraph("No scenario matches your search."));
    }
  }

  private List<NativeButton> savedChoices() {
    return library.entries().stream()
        .filter(entry -> entry.kind() == Document.Kind.SCENARIO && search.matches(entry))
        .map(entry -> choice(entry.name(), entry.outline(), () -> library.open(entry).document()))
        .toList();
  }

  private void addGroup(String heading, List<NativeButton> buttons) {
    if (!buttons.isEmpty()) {
      choices.add(new H3(heading));
      buttons.forEach(choices::add);
    }
  }

  private NativeButton choice(String name, String outline, Supplier<Document> source) {
    NativeButton button = new NativeButton();
    button.add(new Span(name), new Span(outline));
    button.addClickListener(click -> alert.attempt(() -> pick(source.get())));
    return button;
  }

  private void pick(Document document) {
    if (document instanceof Document.OfScenario picked) {
      close();
      onPicked.accept(picked.scenario());
    }
  }
}
