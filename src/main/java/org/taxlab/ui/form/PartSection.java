package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.taxlab.io.AccountWords;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/**
 * The controls for a part that can be switched off, such as the audits: its sliders, and the rest
 * folded away. All come from the part's description.
 */
record PartSection(String key, String title, Group group) {

  /** The scenario's own parts, each under its switch. */
  static Component build(Controls controls) {
    Div sections = new Div();
    for (Field part : Scenario.SHAPE.fields()) {
      if (part.isSwitched()) {
        Div section = FieldControl.of(controls, "", part);
        section.addClassName("form-event");
        section.addComponentAtIndex(1, OverrideNote.of(controls, part.name()));
        sections.add(section);
      }
    }
    return sections;
  }

  Component levers(Controls controls) {
    Div levers = new Div();
    List<String> folded = new ArrayList<>();
    for (Field field : group.fields()) {
      if (hasSlider(field)) {
        levers.add(FieldControl.of(controls, key, field));
      } else {
        folded.add(Keys.field(key, field));
      }
    }
    if (folded.size() == group.fields().size()) {
      return details(controls);
    }
    if (key.equals("audit")) {
      levers.add(meaning(controls));
    }
    String more = "More on " + title.toLowerCase(Locale.ROOT);
    levers.add(new Fold(controls, more, this::gist, this::details, folded.toArray(String[]::new)));
    return levers;
  }

  private Component details(Controls controls) {
    Div details = new Div();
    for (Field field :
        group.fields().stream().sorted(Comparator.comparing(Field::isSwitched)).toList()) {
      if (!hasSlider(field)) {
        details.add(detail(controls, field));
      } else if (field.shape() instanceof Shape.OneOf variants) {
        details.add(new FieldControl(controls, Keys.field(key, field), field).picker(variants));
      }
    }
    return details;
  }

  /** A field that needs accounts shows only with them, or while it holds something to undo. */
  private Component detail(Controls controls, Field field) {
    Quantity quantity = field.quantity();
    String own = Keys.field(key, field);
    return quantity == null || !quantity.needsAccounts()
        ? FieldControl.of(controls, key, field)
        : controls.when(
            draft -> draft.isOn(Keys.ACCOUNTS) || (draft.has(own) && !draft.text(own).equals("0")),
            inner -> FieldControl.of(inner, key, field));
  }

  /** Kept while a field is half typed, or the controls would jump under the user's hand. */
  private static Component meaning(Controls controls) {
    Paragraph note = Controls.help("");
    note.setId("audit-meaning");
    controls.onRefresh(
        draft -> {
          controls
              .state()
              .reading()
              .scenario()
              .map(AccountWords::audits)
              .filter(text -> !text.equals(note.getText()))
              .ifPresent(note::setText);
          note.setVisible(!note.getText().isEmpty());
        });
    return note;
  }

  private String gist(Draft draft) {
    List<String> words = new ArrayList<>();
    for (Field field : group.fields()) {
      String inner = Keys.field(key, field);
      if (field.shape() instanceof Shape.Choice choice) {
        words.add(draft.choice(inner, choice.options(), Enum::name).name() + " " + field.name());
      } else if (field.isSwitched() && draft.isOn(inner)) {
        words.add("with " + field.label());
      } else if (field.shape() instanceof Shape.Curve
          && !new CurveDraft(draft, inner).choice().equals(CurveDraft.NONE)) {
        words.add("with a response curve");
      }
    }
    return String.join(", ", words).toLowerCase(Locale.ROOT);
  }

  private static boolean hasSlider(Field field) {
    return field.offer().sliderEnd() > 0;
  }
}
