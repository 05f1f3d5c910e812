package org.taxlab.ui.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.streams.UploadEvent;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import org.taxlab.io.InputFile;
import org.taxlab.io.table.TableFile;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.ui.shell.Notice;

/** The first step of an import: upload a file or paste text. A refusal keeps what was pasted. */
final class SourceStep extends Div {
  /** Reading a table can take ten times its size in memory, so few are read at once. */
  private static final Semaphore READERS = new Semaphore(2, true);

  private final Upload upload = new Upload();
  private final TextArea paste = new TextArea("Or paste a table or a scenario");
  private final Div refusal = new Div();
  private final transient BiConsumer<Source, Optional<String>> onRead;

  /** The listener gets what was read, and a warning if its encoding had to be guessed. */
  SourceStep(BiConsumer<Source, Optional<String>> onRead) {
    this.onRead = onRead;
    addClassNames("stack", "import-source");

    upload.setUploadHandler(this::receive);
    upload.setMaxFiles(1);
    upload.setMaxFileSize(TableFile.MAX_BYTES);
    upload.setUploadButton(new Button("Choose a file"));
    upload.setDropLabel(new Span("or drop it here: CSV, TSV, xlsx, xls, ods or JSON, up to 10 MB"));
    upload.addFileRejectedListener(rejected -> refuse("Choose one file of at most 10 MB."));

    paste.setId("import-paste");
    paste.setHelperText(
        "Copy the cells from a spreadsheet with their headers, such as Income and Tax rate.");
    paste.setMinRows(5);
    paste.setMaxRows(10);

    add(
        new Paragraph(
            "Open a scenario file, or start from a table of income classes. A table"
                + " needs incomes; shares and taxes are used if it has them. You see"
                + " a preview before anything changes."),
        upload,
        refusal,
        paste);
  }

  void readPasted() {
    if (paste.getValue().isBlank()) {
      refuse("Choose a file, or paste a table first.");
      paste.focus();
    } else {
      read("", paste.getValue().getBytes(UTF_8)).execute();
    }
  }

  /** Runs outside the session lock. */
  private void receive(UploadEvent file) throws IOException {
    try (InputStream in = file.getInputStream()) {
      byte[] content = in.readNBytes(TableFile.MAX_BYTES + 1);
      Command show = read(Objects.toString(file.getFileName(), ""), content);
      var unused = file.getUI().access(show);
    }
  }

  /** Reads the content, and returns the change to the screen that follows. */
  private Command read(String fileName, byte[] content) {
    READERS.acquireUninterruptibly();
    try {
      Source source = Source.read(fileName, content);
      Optional<String> warning = InputFile.encodingWarning(content);
      return () -> {
        upload.clearFileList();
        refusal.removeAll();
        onRead.accept(source, warning);
      };
    } catch (InvalidInputException e) {
      InvalidInputException shown = fileName.isEmpty() ? ofPastedText(e) : e;
      return () -> refuse(String.valueOf(shown.getMessage()));
    } finally {
      READERS.release();
    }
  }

  private static InvalidInputException ofPastedText(InvalidInputException refusal) {
    return new InvalidInputException(
        refusal.problems().stream()
            .map(
                p ->
                    p.field().equals(InputFile.FIELD)
                        ? new Problem("The pasted text", p.value(), p.rule())
                        : p)
            .toList());
  }

  private void refuse(String message) {
    upload.clearFileList();
    refusal.removeAll();
    refusal.add(Notice.error(message));
  }
}
