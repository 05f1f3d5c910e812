package org.taxlab.ui.importing;

import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.taxlab.io.table.Breakdown;
import org.taxlab.io.table.Choices;
import org.taxlab.io.table.Setting;
import org.taxlab.ui.importing.SettingSelect.Entry;

/** A list for each thing that splits the table into groups, such as sex or year. */
final class GroupPicker extends Div {
  private final transient Consumer<UnaryOperator<Choices>> change;
  private final Map<List<Entry>, SettingSelect> selects = new LinkedHashMap<>();

  GroupPicker(Consumer<UnaryOperator<Choices>> change) {
    this.change = change;
    addClassName("import-fields");
  }

  void show(List<Breakdown> breakdowns) {
    List<List<Entry>> wanted = breakdowns.stream().map(GroupPicker::entries).toList();
    // Lists that stay are kept, so that the one in use keeps the focus.
    if (!wanted.equals(List.copyOf(selects.keySet()))) {
      removeAll();
      selects.clear();
    }
    for (Breakdown breakdown : breakdowns) {
      selects
          .computeIfAbsent(entries(breakdown), entries -> select(breakdown))
          .show(entries(breakdown), breakdown.taken());
    }
    setVisible(!breakdowns.isEmpty());
  }

  private SettingSelect select(Breakdown breakdown) {
    SettingSelect select =
        new SettingSelect(
            "import-group-" + (getComponentCount() + 1),
            breakdown.name(),
            group ->
                change.accept(
                    choices -> choices.with(Setting.GROUP, group).without(Setting.CLASSES)));
    add(select);
    return select;
  }

  private static List<Entry> entries(Breakdown breakdown) {
    return breakdown.groups().stream()
        .map(group -> new Entry(group.caption(), group.value()))
        .toList();
  }
}
