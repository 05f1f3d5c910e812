package org.taxlab.ui.library;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;

/** A search field. An item matches if it has every word, whatever the case and the accents. */
final class Search extends TextField {

  Search(Runnable onChange) {
    setId("library-search");
    setAriaLabel("Search the library");
    setPlaceholder("Search names and descriptions");
    setPrefixComponent(VaadinIcon.SEARCH.create());
    setClearButtonVisible(true);
    setMaxLength(200);
    setValueChangeMode(ValueChangeMode.LAZY);
    setValueChangeTimeout(200);
    addValueChangeListener(change -> onChange.run());
  }

  boolean matches(Entry entry) {
    return matches(entry.kind().name(), entry.name(), entry.description(), entry.outline());
  }

  boolean matches(Document document) {
    return matches(
        document.kind().name(), document.name(), document.description(), document.outline());
  }

  private boolean matches(String... texts) {
    String text = fold(String.join(" ", texts));
    return Arrays.stream(fold(getValue()).split("\\s+")).allMatch(text::contains);
  }

  private static String fold(String text) {
    return StringUtils.stripAccents(text).toLowerCase(Locale.ROOT);
  }
}
