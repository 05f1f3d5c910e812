package org.taxlab.ui.explore;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.io.history.History;
import org.taxlab.io.history.HistoryTable;
import org.taxlab.io.table.cells.Grid;

/** Which sheet and columns of a table hold the history, and in which unit. Empty is automatic. */
final class HistoryChoices extends Div {
  private final Fields fields;
  private final Map<String, String> chosen = new HashMap<>();
  private final Map<String, Select<String>> lists = new LinkedHashMap<>();

  /** Choices about a file mean nothing for the text that is kept in its place. */
  private boolean kept = true;

  HistoryChoices(Fields fields, Runnable onChoice) {
    this.fields = fields;
    for (String name : List.of("Sheet", "Times", "Values", "Unit")) {
      Select<String> list = new Select<>();
      list.setLabel(name);
      list.setId("explore-" + key(name));
      list.setWidthFull();
      list.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              choose(name, Objects.toString(change.getValue(), ""));
              onChoice.run();
            }
          });
      chosen.put(name, fields.entry(key(name)).orElse(""));
      lists.put(name, list);
      add(list);
    }
  }

  /** Starts afresh, for pasted text or for a file. */
  void reset(boolean pasted) {
    kept = pasted;
    lists.keySet().forEach(name -> choose(name, ""));
  }

  void hide() {
    lists.values().forEach(list -> list.setVisible(false));
  }

  /** Shows each list as soon as it is known, so that a refusal leaves the one that answers it. */
  History read(List<Grid> sheets) {
    Map<String, String> names = new LinkedHashMap<>();
    if (sheets.size() > 1) {
      sheets.forEach(sheet -> names.put(sheet.name(), sheet.name()));
    }
    HistoryTable table = HistoryTable.of(sheets, offer("Sheet", names));
    String time = offer("Times", table.timeChoices());
    String value = offer("Values", table.valueChoices(time));
    String unit =
        offer(
            "Unit",
            new TreeMap<>(
                Map.of(
                    HistoryTable.Unit.PERCENT.name(), "Percentages, as 7.5",
                    HistoryTable.Unit.SHARE.name(), "Shares of 1, as 0.075")));
    return table.read(time, value, unit.isEmpty() ? null : HistoryTable.Unit.valueOf(unit));
  }

  /** Fills a list, and gives its choice. */
  private String offer(String name, Map<String, String> labels) {
    Select<String> list = requireNonNull(lists.get(name));
    String earlier = chosen.getOrDefault(name, "");
    String choice = labels.containsKey(earlier) ? earlier : "";
    list.setItems(Stream.concat(Stream.of(""), labels.keySet().stream()).toList());
    list.setItemLabelGenerator(
        item -> StringUtils.capitalize(labels.getOrDefault(item, "automatic")));
    list.setValue(choice);
    list.setVisible(labels.size() > 1);
    return choice;
  }

  private void choose(String name, String choice) {
    chosen.put(name, choice);
    fields.remember(key(name), kept && !choice.isEmpty() ? choice : null);
  }

  private static String key(String name) {
    return "history-" + name.toLowerCase(Locale.ROOT);
  }
}
