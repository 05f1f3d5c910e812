package org.taxlab.ui.compare;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.function.Consumer;
import org.taxlab.analysis.Comparison;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Scenario;
import org.taxlab.ui.library.ScenarioPicker;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.WorkbenchScenario;
import org.taxlab.ui.shell.EmptyState;

/** What the screen offers before there is a comparison: a baseline to choose, or an example. */
final class StartPanel extends Div {
  private Scenario inWorkbench = PaperScenarios.combined();

  StartPanel(VisitorLibrary library, Consumer<Comparison> onChosen) {
    Consumer<Scenario> onBaseline = baseline -> onChosen.accept(Comparison.of(baseline, List.of()));
    addAttachListener(attach -> WorkbenchScenario.read(found -> inWorkbench = found));
    Button workbench =
        new Button("Use the workbench's scenario", click -> onBaseline.accept(inWorkbench));
    workbench.setId("baseline-from-workbench");
    workbench.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    Button pick =
        new Button(
            "Pick from the library", click -> new ScenarioPicker(library, onBaseline).open());
    pick.setId("baseline-from-library");

    Div examples = new Div();
    examples.addClassName("compare-examples");
    BuiltIns.comparisons().forEach(worked -> examples.add(example(worked, onChosen)));
    addClassName("stack");
    add(
        new EmptyState(
            "Choose a baseline",
            "The baseline is how things stand today. You then add up to five reforms.",
            workbench,
            pick),
        new H2("Or open a worked comparison"),
        examples);
  }

  private static Div example(Comparison worked, Consumer<Comparison> onChosen) {
    Button open = new Button("Open", click -> onChosen.accept(worked));
    open.setAriaLabel("Open " + worked.name());
    Div card = new Div(new H3(worked.name()), new Paragraph(worked.description()), open);
    card.addClassName("card");
    return card;
  }
}
