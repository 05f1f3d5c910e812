package org.taxlab.ui.importing;

import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A list of values for one setting. It shows what is in force, whether chosen or guessed. */
final class SettingSelect extends Select<SettingSelect.Entry> {
  /** An empty value leaves the setting to be guessed. */
  record Entry(String caption, String value) {}

  static final Entry AUTOMATIC = new Entry("Automatic", "");

  private transient List<Entry> entries = List.of();

  SettingSelect(String id, String label, Consumer<String> onChoice) {
    setId(id);
    setLabel(label);
    setManualValidation(true);
    setPlaceholder("Choose");
    setItemLabelGenerator(Entry::caption);
    addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue() != null) {
            onChoice.accept(change.getValue().value());
          }
        });
  }

  /** A value that is not among the entries shows the list as waiting for a choice. */
  void show(List<Entry> offered, @Nullable String value) {
    if (!offered.equals(entries)) {
      entries = offered;
      setItems(offered);
    }
    Optional<Entry> current =
        offered.stream().filter(entry -> entry.value().equals(value)).findFirst();
    current.ifPresentOrElse(this::setValue, this::clear);
    setInvalid(current.isEmpty());
    setTooltipText(
        current.map(Entry::caption).filter(caption -> caption.length() > 24).orElse(null));
  }
}
