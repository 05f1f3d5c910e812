package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Option;
import org.taxlab.questions.Prompt;

/** One of a list: a word of a choice, a series or a setting. */
final class ListControl<T> implements ValueControl {

  /** What can be chosen, with each item's key in a question, its name and its line of help. */
  record Items<T>(
      List<T> all, Function<T, String> key, Function<T, String> name, Function<T, String> help) {}

  private final ComboBox<T> box;
  private final Items<T> items;
  private final boolean required;

  /** {@code whenEmpty} explains leaving it empty, and is null if that is not allowed. */
  ListControl(
      Fields fields,
      String key,
      String label,
      Items<T> items,
      String usual,
      @Nullable String whenEmpty) {
    this.items = items;
    required = whenEmpty == null;
    box = new ComboBox<>(label, items.all());
    box.setId("explore-" + key);
    box.setItemLabelGenerator(items.name()::apply);
    box.setManualValidation(true);
    // What was chosen for another scenario may be missing from this one.
    enter(fields.entry(key).filter(text -> text.isEmpty() || find(text).isPresent()).orElse(usual));
    Runnable describe = () -> box.setHelperText(chosen().map(items.help()).orElse(whenEmpty));
    describe.run();
    box.addValueChangeListener(
        change -> {
          box.setInvalid(false);
          describe.run();
          fields.remember(key, chosen().map(items.key()).orElse(""));
        });
  }

  static ListControl<String> choice(Fields fields, Prompt prompt, int slot, String usual) {
    Items<String> words =
        new Items<>(
            prompt.option().choices(), word -> word, ListControl::plain, word -> prompt.hint());
    return of(fields, prompt, slot, words, usual);
  }

  static ListControl<Series> series(Fields fields, Prompt prompt, int slot, String usual) {
    return of(fields, prompt, slot, outcomes(fields.scenario()), usual);
  }

  /** Indicators first. */
  static Items<Series> outcomes(Scenario scenario) {
    List<Series> all =
        Stream.concat(Series.indicators(scenario).stream(), Series.all(scenario).stream())
            .distinct()
            .toList();
    return new Items<>(all, Series::key, Series::label, Series::help);
  }

  @Override
  public Component component() {
    return box;
  }

  @Override
  public String value() {
    return required ? items.key().apply(demand()) : chosen().map(items.key()).orElse("");
  }

  @Override
  public void enter(String value) {
    box.setValue(find(value).orElse(null));
  }

  @Override
  public Rejected reject(String rule) {
    return Rejected.at(box, rule);
  }

  Optional<T> chosen() {
    return box.getOptionalValue();
  }

  T demand() {
    box.setInvalid(false);
    return chosen().orElseThrow(() -> reject("must be chosen from the list"));
  }

  void onChoice(Consumer<T> listener) {
    box.addValueChangeListener(change -> chosen().ifPresent(listener));
  }

  private static <T> ListControl<T> of(
      Fields fields, Prompt prompt, int slot, Items<T> items, String usual) {
    Option option = prompt.option();
    return new ListControl<>(
        fields,
        Fields.key(option, slot),
        prompt.label(slot),
        items,
        usual,
        option.required() || option.repeats() ? null : option.help());
  }

  private Optional<T> find(String key) {
    return items.all().stream().filter(item -> items.key().apply(item).equals(key)).findAny();
  }

  /** "Net revenue" for {@code netRevenue}. */
  private static String plain(String word) {
    return StringUtils.capitalize(word.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT));
  }
}
