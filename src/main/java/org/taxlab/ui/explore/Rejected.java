package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.details.Details;
import java.util.Optional;

/** The question cannot be asked as the form stands; the message says what to do. */
final class Rejected extends RuntimeException {

  private static final long serialVersionUID = 1L;

  Rejected(String advice) {
    super(advice);
  }

  /** Shows the rule beside the field, and puts the cursor there. */
  static <F extends Component & HasValidation & HasLabel & Focusable<?>> Rejected at(
      F field, String rule) {
    field.setErrorMessage("This " + rule + ".");
    field.setInvalid(true);
    Optional.ofNullable(field.findAncestor(Details.class)).ifPresent(fold -> fold.setOpened(true));
    field.focus();
    return new Rejected("Correct the marked field, “" + field.getLabel() + "”, then ask again.");
  }
}
