package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Offer;

/** A button for each question, grouped by what a person wants to know. */
final class QuestionChooser extends Div {

  private final Map<String, NativeButton> buttons = new HashMap<>();

  /** {@code extra} stands after the less prominent questions. */
  QuestionChooser(Consumer<Exploration.Choice> onChosen, Component extra) {
    addClassName("explore-questions");
    for (Aim aim : Aim.values()) {
      Div choices = new Div();
      for (Exploration.Choice choice : Exploration.CHOICES) {
        Offer offer = choice.offer();
        if (offer.aim() == aim) {
          NativeButton button = new NativeButton();
          button.setId("question-" + offer.id());
          button.add(new Span(offer.title()), new Span(offer.wording()));
          button.addClickListener(click -> onChosen.accept(choice));
          buttons.put(offer.id(), button);
          choices.add(button);
        }
      }
      Div group = new Div(new Span(aim.heading()), choices);
      group.addClassName(aim == Aim.MORE ? "explore-others" : "explore-aim");
      group.getStyle().set("--questions", Integer.toString(choices.getComponentCount()));
      group.getElement().setAttribute("role", "group").setAttribute("aria-label", aim.heading());
      if (aim == Aim.MORE) {
        choices.add(extra);
      }
      add(group);
    }
  }

  void show(Offer chosen) {
    buttons.forEach(
        (id, button) ->
            button
                .getElement()
                .setAttribute("aria-pressed", String.valueOf(id.equals(chosen.id()))));
  }
}
