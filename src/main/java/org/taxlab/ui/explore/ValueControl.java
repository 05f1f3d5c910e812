package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import java.util.Optional;
import org.taxlab.model.Parameter;
import org.taxlab.questions.Prompt;

/** The fields for one value of an option. A new {@link Option.Kind} gets its control here. */
interface ValueControl {

  /**
   * The control for the kind of the prompt's option.
   *
   * @param slot tells the values of an option that repeats apart, counting from 1
   * @param usual what the fields hold until the user enters something; may be empty
   */
  static ValueControl of(Fields fields, Prompt prompt, int slot, String usual) {
    return switch (prompt.option().kind()) {
      case NUMBER, SHARE, WHOLE -> new NumberControl(fields, prompt, slot, usual);
      case FLAG -> new FlagControl(fields, prompt, usual);
      case CHOICE -> ListControl.choice(fields, prompt, slot, usual);
      case SERIES -> ListControl.series(fields, prompt, slot, usual);
      case RANGE, AXIS -> new RangeControl(fields, prompt, slot, usual);
      case TARGET -> new TargetControl(fields, prompt, usual);
      case DRAW -> new DrawsControl(fields);
    };
  }

  Component component();

  /**
   * The value as on the command line; empty if it is left out.
   *
   * @throws Rejected with the field at fault marked
   */
  String value();

  /** Shows a value as if the user had entered it; the empty one clears the fields. */
  void enter(String value);

  /** Marks the field with a rule, such as "must be above 3". */
  Rejected reject(String rule);

  /** The setting that it varies, if it varies one. */
  default Optional<Parameter> varied() {
    return Optional.empty();
  }

  /** Remembers a suggestion that depends on the other values of the option. */
  default void pin() {}
}
