package org.taxlab.ui.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.streams.UploadEvent;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.history.History;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.io.table.cells.Workbooks;
import org.taxlab.model.InvalidInputException;
import org.taxlab.ui.shell.Notice;

/**
 * The observations of a question, pasted or uploaded. A file is not kept: what was read from it
 * goes into the text, which is, and which takes over once it is edited.
 */
final class HistoryInput extends Div {
  private static final String KEY = "history";
  private static final int LONGEST_TEXT = 100_000;

  /** Reading a workbook can take ten times its size in memory. */
  private static final Semaphore READERS = new Semaphore(2, true);

  private final transient Consumer<String> onSeries;
  private final Upload upload = new Upload();
  private final TextArea text = new TextArea("History");
  private final HistoryChoices choices;
  private final Div account = new Div();
  private transient List<Grid> file = List.of();
  private transient @Nullable History history;

  /** The listener hears of the series that a newly read heading speaks of. */
  HistoryInput(Fields fields, Consumer<String> onSeries) {
    this.onSeries = onSeries;
    choices = new HistoryChoices(fields, this::readAnew);
    text.setId("explore-history");
    text.setPlaceholder("Year, Tax gap (%)\n2019-20, …\n2020-21, …");
    text.setHelperText(
        "Paste years or dates with the tax gap or the compliant share, or upload a table.");
    text.setMinRows(4);
    text.setMaxRows(7);
    text.setWidthFull();
    text.setManualValidation(true);
    text.setValueChangeMode(ValueChangeMode.LAZY);
    text.setValue(fields.entry(KEY).orElse(""));
    text.addValueChangeListener(
        change -> {
          fields.remember(
              KEY, change.getValue().length() > LONGEST_TEXT ? null : change.getValue());
          if (change.isFromClient()) {
            if (!file.isEmpty()) {
              use(List.of());
            }
            readAnew();
          }
        });
    upload.setId("explore-history-upload");
    upload.setUploadHandler(this::receive);
    upload.setMaxFiles(1);
    upload.setMaxFileSize(Workbooks.MAX_BYTES);
    upload.setUploadButton(new Button("Upload a table"));
    upload.setDropLabel(new Span("CSV, xlsx, xls or ods"));
    upload.addFileRejectedListener(
        rejected -> say(Notice.error("Choose one file of at most 10 MB.")));
    account.setId("explore-history-read");
    addClassName("stack");
    add(text, upload, choices, account);
    read();
  }

  /** Throws {@link Rejected} unless a history has been read. */
  List<Observation> observations() {
    if (history == null) {
      throw new Rejected(
          text.getValue().isBlank() && file.isEmpty()
              ? "Paste or upload a history, then press “Find out”."
              : "The history is not read yet: see the message under it.");
    }
    return history.observations();
  }

  void enter(List<Observation> observations) {
    if (history == null || !history.observations().equals(observations)) {
      use(List.of());
      text.setValue(observations.isEmpty() ? "" : History.text(observations));
      read();
    }
  }

  /** Runs outside the session lock. */
  private void receive(UploadEvent event) throws IOException {
    Command show;
    try (InputStream in = event.getInputStream()) {
      show = opened(in.readNBytes(Workbooks.MAX_BYTES + 1));
    }
    var unused = event.getUI().access(show);
  }

  private Command opened(byte[] content) {
    READERS.acquireUninterruptibly();
    try {
      List<Grid> sheets = Workbooks.read(content);
      return () -> {
        use(sheets);
        readAnew();
      };
    } catch (InvalidInputException refusal) {
      return () -> say(Notice.error(String.valueOf(refusal.getMessage())));
    } finally {
      READERS.release();
    }
  }

  private void use(List<Grid> sheets) {
    file = sheets;
    choices.reset(sheets.isEmpty());
  }

  private void readAnew() {
    read();
    Optional.ofNullable(history).flatMap(History::series).ifPresent(onSeries);
  }

  private void read() {
    history = null;
    account.removeAll();
    choices.hide();
    if (file.isEmpty() && text.getValue().isBlank()) {
      return;
    }
    try {
      History read = choices.read(file.isEmpty() ? pasted() : file);
      history = read;
      say(Notice.info(read.account()));
      if (!file.isEmpty()) {
        text.setValue(History.text(read.observations()));
      }
    } catch (InvalidInputException refusal) {
      say(Notice.warning(String.valueOf(refusal.getMessage())));
    }
  }

  private List<Grid> pasted() {
    if (text.getValue().length() > LONGEST_TEXT) {
      throw new InvalidInputException("The pasted table", "too long", "must be uploaded as a file");
    }
    return Workbooks.read(text.getValue().getBytes(UTF_8));
  }

  private void say(Component notice) {
    upload.clearFileList();
    account.removeAll();
    account.add(notice);
  }
}
