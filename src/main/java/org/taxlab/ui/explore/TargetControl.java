package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.model.Series;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.Option;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Suggestions;
import org.taxlab.ui.form.NumberInput;

/** An outcome, and the value that it should reach. Choosing another outcome suggests a value. */
final class TargetControl implements ValueControl {

  private final Option option;
  private final ListControl<Series> series;
  private final NumberInput target;
  private final Div both;

  /** Of {@code usual}, only the series counts, since the value has to follow it. */
  TargetControl(Fields fields, Prompt prompt, String usual) {
    option = prompt.option();
    String key = option.name();
    series =
        new ListControl<>(
            fields,
            "series",
            "Outcome",
            ListControl.outcomes(fields.scenario()),
            StringUtils.substringBefore(usual, "="),
            null);
    if (!fields.entry("series").stream().allMatch(this::isChosen)) {
      // The value was typed for an outcome that this scenario lacks.
      List.of("series", key).forEach(stale -> fields.remember(stale, null));
    }
    Suggestions suggest = fields.suggestions();
    target = fields.number(key, prompt.label(1), series.chosen().map(suggest::target).orElse(""));
    series.onChoice(chosen -> fields.reset(target, key, suggest.target(chosen)));
    target.addValueChangeListener(
        change -> series.chosen().ifPresent(chosen -> fields.remember("series", chosen.key())));
    both = new Div(series.component(), target);
  }

  @Override
  public Component component() {
    return both;
  }

  @Override
  public String value() {
    Series outcome = series.demand();
    double goal = Fields.read(target);
    if (outcome.isShare() && (goal < 0 || goal > 1)) {
      throw reject("must be a share, such as 70% or 0.7");
    }
    return Assignment.text(outcome.key(), goal);
  }

  @Override
  public void enter(String value) {
    Assignment goal = new Assignment(option, value);
    series.enter(goal.name());
    target.setNumber(goal.number(0));
  }

  @Override
  public Rejected reject(String rule) {
    return Rejected.at(target, rule);
  }

  private boolean isChosen(String key) {
    return series.chosen().map(Series::key).orElse("").equals(key);
  }
}
