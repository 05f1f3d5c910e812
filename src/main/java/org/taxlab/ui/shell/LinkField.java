package org.taxlab.ui.shell;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import org.taxlab.model.Internal;

/** The whole address of a page of the app, read-only, with a button that copies it. */
@Internal
public final class LinkField extends Div {

  private final Button copy;

  /**
   * @param id the field's id; its button's is this with {@code -copy}
   * @param path relative to the app, such as {@code s/1f3a}. The field holds it until the browser
   *     has answered with the whole address.
   */
  public LinkField(String id, String label, String path) {
    TextField link = new TextField(label);
    link.setId(id);
    link.setValue(path);
    link.setReadOnly(true);
    link.setAutoselect(true);
    Addresses.resolve(
        link,
        path,
        address -> {
          link.setValue(address);
          if (Addresses.isLocal(address)) {
            link.setHelperText(
                "This address works only on this computer. For others, open the lab by an address that they can reach.");
          }
        });
    copy = new CopyButton("Copy link", link);
    copy.setId(id + "-copy");
    addClassName("link-field");
    add(link, copy);
  }

  public Button copyButton() {
    return copy;
  }
}
