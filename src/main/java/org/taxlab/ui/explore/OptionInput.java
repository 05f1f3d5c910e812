package org.taxlab.ui.explore;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.model.Parameter;
import org.taxlab.questions.Option;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Suggestions;

/** The controls of one option: one for each of its values. */
final class OptionInput extends Div {

  private static final int MOST_ADDED = 9;
  private static final Pattern SLOT = Pattern.compile("[1-9]\\d{0,2}");

  private final Fields fields;
  private final Prompt prompt;
  private final Option option;

  /** Each value has a slot, so that removing one leaves the keys of the others as they are. */
  private final NavigableMap<Integer, ValueControl> controls = new TreeMap<>();

  private final Div list = new Div();
  private final Button add;

  OptionInput(Fields fields, Prompt prompt) {
    this.fields = fields;
    this.prompt = prompt;
    option = prompt.option();
    add =
        new Button(
            isRange() ? "Add a setting" : "Add to “" + option.label() + "”",
            VaadinIcon.PLUS.create(),
            click -> addAnother());
    add.setId(isRange() ? "explore-add" : "explore-add-" + option.name());
    add.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    add.addClassName("explore-add");
    add(list, add);
    fillSlots();
  }

  Option option() {
    return option;
  }

  /** The values as on the command line; throws {@link Rejected}. */
  List<String> values() {
    List<String> values = new ArrayList<>();
    Set<Parameter> varied = new HashSet<>();
    for (ValueControl control : controls.values()) {
      values.addAll(control.value().lines().toList());
      if (!control.varied().map(varied::add).orElse(true)) {
        throw control.reject("setting is varied above already");
      }
    }
    values.removeIf(String::isEmpty);
    if (values.isEmpty() && option.required()) {
      throw new Rejected("Press “" + add.getText() + "”, then ask again.");
    }
    return values;
  }

  /** Shows these values as if the user had entered them. */
  void enter(List<String> values) {
    if (hasSlots()) {
      rememberSlots(IntStream.rangeClosed(1, values.size()).boxed().toList());
      fillSlots();
    }
    controls.forEach(
        (slot, control) ->
            control.enter(hasSlots() ? values.get(slot - 1) : String.join("\n", values)));
  }

  /** Marks the field, unless there are several and the rule may be about any of them. */
  Optional<Rejected> reject(String rule) {
    return controls.size() == 1
        ? Optional.of(controls.firstEntry().getValue().reject(rule))
        : Optional.empty();
  }

  private void fillSlots() {
    int usualCount = hasSlots() ? prompt.values().size() : 1;
    List<Integer> usual = IntStream.rangeClosed(1, usualCount).boxed().toList();
    List<Integer> slots =
        fields
            .entry(slotsKey())
            .map(
                used ->
                    SLOT.matcher(used)
                        .results()
                        .map(slot -> Integer.valueOf(slot.group()))
                        .toList())
            .orElse(usual);
    // A question from a file may hold more or fewer values than the form offers.
    add.setVisible(
        prompt.isExtensible() || (hasSlots() && (usual.isEmpty() || !slots.equals(usual))));
    controls.clear();
    list.removeAll();
    slots.forEach(this::fill);
  }

  private void fill(int slot) {
    ValueControl control = ValueControl.of(fields, prompt, slot, usualValue(slot));
    Div line = new Div(control.component());
    line.addClassName("explore-value");
    if (add.isVisible()) {
      Button remove = new Button(VaadinIcon.TRASH.create(), click -> remove(slot, line));
      remove.setAriaLabel("Remove " + prompt.label(slot).toLowerCase(Locale.ROOT));
      remove.addThemeVariants(
          ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON, ButtonVariant.LUMO_SMALL);
      line.add(remove);
    }
    list.addComponentAtIndex(controls.headMap(slot).size(), line);
    controls.put(slot, control);
    add.setEnabled(controls.size() < MOST_ADDED);
  }

  /** The suggested value, or for a further range a setting that is not varied yet. */
  private String usualValue(int slot) {
    String suggested = slot <= prompt.values().size() ? prompt.values().get(slot - 1) : "";
    if (!isRange()) {
      return suggested;
    }
    List<String> taken =
        controls.values().stream()
            .flatMap(other -> other.varied().stream())
            .map(Parameter::path)
            .toList();
    if (!suggested.isEmpty() && !taken.contains(StringUtils.substringBefore(suggested, "="))) {
      return suggested;
    }
    Suggestions suggest = fields.suggestions();
    return Stream.concat(suggest.usualSettings().stream(), suggest.parameters().stream())
        .map(Parameter::path)
        .filter(path -> !taken.contains(path))
        .findFirst()
        .map(path -> path + "=" + StringUtils.substringAfter(suggested, "="))
        .orElse("");
  }

  private void addAnother() {
    fill(
        IntStream.iterate(1, slot -> slot + 1)
            .filter(slot -> !controls.containsKey(slot))
            .findFirst()
            .orElseThrow());
    keepSlots();
  }

  private void remove(int slot, Div line) {
    controls.remove(slot);
    list.remove(line);
    if (isRange()) {
      RangeControl.forget(fields, slot);
    }
    keepSlots();
    add.setEnabled(controls.size() < MOST_ADDED);
    add.focus();
  }

  private void keepSlots() {
    controls.values().forEach(ValueControl::pin);
    rememberSlots(controls.keySet());
  }

  private void rememberSlots(Collection<Integer> slots) {
    fields.remember(slotsKey(), slots.toString());
  }

  private String slotsKey() {
    return option.name() + "-slots";
  }

  /** Draws come by the hundred, so one control holds them all, a line each. */
  private boolean hasSlots() {
    return option.repeats() && option.kind() != Option.Kind.DRAW;
  }

  private boolean isRange() {
    return option.kind() == Option.Kind.RANGE || option.kind() == Option.Kind.AXIS;
  }
}
