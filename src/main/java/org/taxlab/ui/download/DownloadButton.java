package org.taxlab.ui.download;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/**
 * Downloads a file made when it is pressed. It is a real button rather than a link around one,
 * which would be two stops for the keyboard.
 */
public final class DownloadButton extends Button {
  private static final String SAVE =
      """
      const link = document.createElement('a');
      link.href = this.getAttribute('data-href');
      link.download = $0;
      link.click();
      """;

  private final transient Supplier<Optional<Download>> source;

  /** The source runs under the session lock; when it gives nothing, it should tell the user why. */
  public DownloadButton(String label, Supplier<Optional<Download>> source) {
    super(label, VaadinIcon.DOWNLOAD_ALT.create());
    this.source = source;
    addClickListener(click -> download().ifPresent(this::offer));
  }

  /** What pressing the button now would download. */
  public Optional<Download> download() {
    return source.get();
  }

  private void offer(Download download) {
    DownloadHandler handler = request -> send(download, request);
    getElement().setAttribute("data-href", handler);
    getElement().executeJs(SAVE, download.fileName());
  }

  private static void send(Download download, DownloadEvent request) throws IOException {
    byte[] bytes = download.content().get();
    request.setFileName(download.fileName());
    request.setContentType(
        MediaTypeFactory.getMediaType(download.fileName())
            .orElse(MediaType.APPLICATION_OCTET_STREAM)
            .toString());
    request.setContentLength(bytes.length);
    request.getOutputStream().write(bytes);
  }
}
