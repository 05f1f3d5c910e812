package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.taxlab.model.Change;
import org.taxlab.model.Field;
import org.taxlab.model.Quantity;
import org.taxlab.model.Regime;

/** A timed reform's factors, and a list from which to add one. An empty field is no factor. */
final class FactorFields extends Div {
  private static final List<String> SETTINGS =
      Keys.described(0).entrySet().stream()
          .filter(setting -> setting.getValue().quantity() != null)
          .map(Map.Entry::getKey)
          .filter(path -> Change.SCALABLE.stream().anyMatch(path::startsWith))
          .sorted()
          .toList();

  private final String prefix;

  FactorFields(Controls controls, String key, Field field) {
    prefix = key + ".";
    FormState state = controls.state();
    Select<String> add = new Select<>();
    add.setId(Keys.elementId(key));
    add.setItems(SETTINGS);
    add.setItemLabelGenerator(Labels::of);
    add.setPlaceholder("Multiply a setting…");
    add.setAriaLabel("Multiply a setting");
    add.setHelperText(field.help());
    add.addValueChangeListener(
        chosen -> {
          if (chosen.getValue() != null) {
            String factor = prefix + chosen.getValue();
            add.clear();
            if (state.draft().text(factor).isBlank()) {
              state.edit(draft -> draft.put(factor, 1));
            }
            state.seek(factor, controls::refresh);
          }
        });
    add(controls.region(draft -> draft.keysUnder(prefix), this::fields), add);
  }

  private Component fields(Controls controls, List<String> keys) {
    Div fields = new Div();
    for (String key : keys) {
      String setting = key.substring(prefix.length());
      NumberInput input = controls.number(key, Quantity.FACTOR);
      input.setLabel("Multiply " + Labels.of(setting).toLowerCase(Locale.ROOT) + " by");
      input.setPlaceholder("1");
      controls.onRefresh(draft -> input.setHelperText(idleness(controls.state(), setting)));
      fields.add(input);
    }
    return fields;
  }

  /** A factor on something that never happens would look as if it did something. */
  private static String idleness(FormState state, String setting) {
    List<Regime> regimes = state.reading().scenario().map(s -> s.regimes()).orElse(List.of());
    boolean audits = setting.startsWith("audit.");
    boolean idle =
        (audits || setting.startsWith("imitation."))
            && !regimes.isEmpty()
            && regimes.stream()
                .allMatch(r -> (audits ? r.audit().intensity() : r.imitation().intensity()) == 0);
    return idle ? "No effect while there " + (audits ? "are no audits." : "is no imitation.") : "";
  }
}
