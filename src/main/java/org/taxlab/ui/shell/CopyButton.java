package org.taxlab.ui.shell;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextFieldBase;
import org.taxlab.model.Internal;

/** Copies a field's text, and says beneath the field whether that worked. */
@Internal
public final class CopyButton extends Button {

  /** The clipboard API exists only on HTTPS and localhost. */
  private static final String COPY =
      """
      this.inputElement.focus();
      this.inputElement.select();
      return navigator.clipboard
        ? navigator.clipboard.writeText(this.value).then(() => true, () => false)
        : document.execCommand('copy');
      """;

  public CopyButton(String text, TextFieldBase<?, String> field) {
    super(text);
    addClickListener(
        click ->
            field
                .getElement()
                .executeJs(COPY)
                .then(
                    Boolean.class,
                    copied ->
                        field.setHelperText(
                            copied ? "Copied." : "Press Ctrl+C or ⌘C to copy it.")));
  }
}
