package org.taxlab.ui.download;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Downloads a file made when it is pressed. It is a real button rather than a link around one,
 * which would be two stops for the keyboard.
 */
public final class DownloadButton extends Button {
  private final transient Supplier<Optional<Download>> source;

  /** The source runs under the session lock; when it gives nothing, it should tell the user why. */
  public DownloadButton(String label, Supplier<Optional<Download>> source) {
    super(label, VaadinIcon.DOWNLOAD_ALT.create());
    this.source = source;
    addClickListener(click -> download().ifPresent(file -> Sender.send(file, this)));
  }

  /** What pressing the button now would download. */
  public Optional<Download> download() {
    return source.get();
  }
}
