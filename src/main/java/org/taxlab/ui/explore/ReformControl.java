package org.taxlab.ui.explore;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.stream.Stream;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Scenario;
import org.taxlab.questions.compare.Reform;
import org.taxlab.questions.compare.ReformWords;
import org.taxlab.questions.robust.UsualReforms;
import org.taxlab.ui.draft.Notices;
import org.taxlab.ui.library.ScenarioPicker;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.Screen;

/** Chooses the reform of a question that takes one, and says what it changes. */
final class ReformControl extends Div {

  private final Exploration exploration;
  private final Select<Scenario> choice = new Select<>();
  private final Runnable onEntry;

  ReformControl(Exploration exploration, VisitorLibrary library, Runnable onEntry) {
    this.exploration = exploration;
    this.onEntry = onEntry;
    choice.setId("explore-reform");
    choice.setLabel("Reform");
    choice.setWidthFull();
    choice.setItemLabelGenerator(reform -> against(reform).labels().get(1));
    choice.addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue() != null) {
            exploration.setReform(change.getValue());
            describe();
            onEntry.run();
          }
        });
    Button pick =
        Notices.link(
            "Pick from the library", () -> new ScenarioPicker(library, this::picked).open());
    pick.setId("explore-reform-pick");
    Button edit =
        Notices.link(
            "Edit in Compare", () -> Screen.COMPARE.openUnsaved(against(exploration.reform())));
    edit.setId("explore-reform-edit");
    Div others = new Div(pick, edit);
    others.addClassName("toolbar");
    add(choice, others);
    offer();
  }

  private void picked(Scenario reform) {
    exploration.setReform(reform);
    offer();
    onEntry.run();
  }

  private void offer() {
    Scenario chosen = exploration.reform();
    choice.setItems(
        Stream.concat(Stream.of(chosen), UsualReforms.of(exploration.scenario()).stream())
            .distinct()
            .toList());
    choice.setValue(chosen);
    describe();
  }

  private void describe() {
    Reform reform = Reform.at(against(exploration.reform()), 1);
    choice.setHelperText(String.join("; ", ReformWords.changes(reform)) + ".");
  }

  private Comparison against(Scenario reform) {
    return Comparison.of(exploration.scenario(), List.of(reform));
  }
}
