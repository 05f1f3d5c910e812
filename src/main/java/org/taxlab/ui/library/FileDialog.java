package org.taxlab.ui.library;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.InputStream;
import org.taxlab.io.InputFile;

/** Takes one uploaded file, and says why if it cannot be used. */
abstract class FileDialog extends LibraryDialog {

  private final Upload upload = new Upload();
  private final String failure;

  /** {@code failure} comes before the reason of a refusal. */
  FileDialog(String title, String explanation, String failure, int maxBytes) {
    super(title, "Cancel");
    this.failure = failure;
    UploadHandler handler =
        event -> {
          UI tab = event.getUI();
          try (InputStream in = event.getInputStream()) {
            // One byte too many is enough for the reader to refuse the file.
            byte[] file = in.readNBytes(maxBytes + 1);
            var unused = tab.access(() -> receive(file));
          }
        };
    upload.setUploadHandler(handler);
    upload.setMaxFiles(1);
    upload.setUploadButton(new Button("Choose a file"));
    upload.setDropLabel(new Span("or drop it here"));
    upload.setMaxFileSize(maxBytes);
    upload.addFileRejectedListener(
        rejected -> alert.setText("Choose one file of at most " + maxBytes / 1024 + " kB."));
    addToBody(new Paragraph(explanation), upload);
  }

  /** Uses the file, or refuses it. */
  abstract void use(byte[] file);

  final void receive(byte[] file) {
    upload.clearFileList();
    Attempt.run(
        () -> {
          use(file);
          close();
          InputFile.encodingWarning(file).ifPresent(Toast::show);
        },
        reason -> alert.setText(failure + "\n" + reason));
  }
}
