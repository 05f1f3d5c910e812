package org.taxlab.ui.library;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.InputStream;
import java.util.function.IntConsumer;
import org.taxlab.io.InputFile;
import org.taxlab.library.Library;

/** Takes a downloaded library back in. */
final class RestoreDialog extends LibraryDialog {

  private final Library library;
  private final IntConsumer onRestored;
  private final Upload upload = new Upload();

  /** {@code onRestored} is told how many items were added. */
  RestoreDialog(Library library, IntConsumer onRestored) {
    super("Restore a library", "Cancel");
    this.library = library;
    this.onRestored = onRestored;
    UploadHandler handler =
        event -> {
          UI tab = event.getUI();
          try (InputStream in = event.getInputStream()) {
            // One byte too many is enough for the reader to refuse the file.
            byte[] file = in.readNBytes(library.largestArchive() + 1);
            var unused = tab.access(() -> restore(file));
          }
        };
    upload.setUploadHandler(handler);
    upload.setMaxFiles(1);
    upload.setUploadButton(new Button("Choose a file"));
    upload.setDropLabel(new Span("or drop it here"));
    upload.setMaxFileSize(library.largestArchive());
    upload.addFileRejectedListener(
        rejected ->
            alert.setText(
                "Choose one library file of at most " + library.largestArchive() / 1024 + " kB."));
    addToBody(
        new Paragraph(
            "Choose a file made by “Download library”. Its items are added to yours; nothing here is replaced."),
        upload);
  }

  void restore(byte[] file) {
    upload.clearFileList();
    Attempt.run(
        () -> {
          int added = library.restore(file);
          close();
          onRestored.accept(added);
          InputFile.encodingWarning(file).ifPresent(Toast::show);
        },
        reason -> alert.setText("This file could not be restored as a library.\n" + reason));
  }
}
