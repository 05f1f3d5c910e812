package org.taxlab.ui.form;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.textfield.TextField;

/** What a user does to a scenario form, for tests under Karibu. */
public final class FormUser {

  private FormUser() {}

  public static TextField field(String id) {
    return _get(TextField.class, spec -> spec.withId(id));
  }

  public static void type(String id, String text) {
    _setValue(field(id), text);
  }

  public static void tick(String id, boolean on) {
    _setValue(_get(Checkbox.class, spec -> spec.withId(id)), on);
  }

  @SuppressWarnings("unchecked") // An option of the wrong type fails the test all the same.
  public static <T> void choose(String id, T option) {
    _setValue((HasValue<?, T>) _get(Component.class, spec -> spec.withId(id)), option);
  }

  public static void press(String label) {
    _click(
        _get(
            Button.class,
            spec -> spec.withPredicate(b -> label.equals(b.getAriaLabel().orElse(b.getText())))));
  }

  public static void unfold(String title) {
    _find(Details.class).stream()
        .filter(fold -> fold.getSummary().getElement().getTextRecursively().startsWith(title))
        .findFirst()
        .orElseThrow()
        .setOpened(true);
  }
}
