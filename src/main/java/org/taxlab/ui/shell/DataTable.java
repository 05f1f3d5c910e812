package org.taxlab.ui.shell;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.List;

/** A small read-only table of text whose first column names the rows. It scrolls if it must. */
public final class DataTable extends Composite<Div> {

  private final Element body = new Element("tbody");

  public DataTable(String caption, String... headers) {
    this(caption, List.of(headers));
  }

  public DataTable(String caption, List<String> headers) {
    Element headerRow = new Element("tr");
    headers.forEach(header -> headerRow.appendChild(heading("col", header)));
    Element table =
        new Element("table")
            .appendChild(
                new Element("caption").setText(caption),
                new Element("thead").appendChild(headerRow),
                body);
    addClassName("data-table");
    getElement()
        .setAttribute("role", "group")
        .setAttribute("aria-label", caption)
        .setAttribute("tabindex", "0")
        .appendChild(table);
  }

  public DataTable addRow(String... cells) {
    return addRow(List.of(cells));
  }

  public DataTable addRow(List<String> cells) {
    Element row = new Element("tr").appendChild(heading("row", cells.get(0)));
    cells.stream().skip(1).forEach(cell -> row.appendChild(new Element("td").setText(cell)));
    body.appendChild(row);
    return this;
  }

  private static Element heading(String scope, String text) {
    return new Element("th").setAttribute("scope", scope).setText(text);
  }
}
