package org.taxlab.ui.download;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/** Makes the browser save a file, from a control that is no link. */
final class Sender {
  private static final String SAVE =
      """
      const link = document.createElement('a');
      link.href = this.getAttribute('data-href');
      link.download = $0;
      link.click();
      """;

  private Sender() {}

  static void send(Download download, Component from) {
    DownloadHandler handler = request -> respond(download, request);
    from.getElement().setAttribute("data-href", handler);
    from.getElement().executeJs(SAVE, download.fileName());
  }

  private static void respond(Download download, DownloadEvent request) throws IOException {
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
