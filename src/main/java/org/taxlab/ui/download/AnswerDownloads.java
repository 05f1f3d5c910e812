package org.taxlab.ui.download;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.icon.Icon;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;
import org.taxlab.questions.Answer;

/** The "Download" menu of an answer. It is disabled until it has a finished one. */
@Internal
public final class AnswerDownloads extends Composite<MenuBar> {
  private final MenuItem opener;
  private final transient Map<String, Function<Answer, Download>> files = new HashMap<>();
  private transient @Nullable Answer answer;

  public AnswerDownloads() {
    this("Download");
  }

  public AnswerDownloads(String label) {
    Icon icon = VaadinIcon.DOWNLOAD_ALT.create();
    icon.getStyle().setMarginRight("var(--lumo-space-xs)");
    opener = getContent().addItem(icon);
    opener.add(label);
    // A menu bar that may shrink folds its one button away.
    getStyle().setFlexShrink("0");
    getContent().addThemeVariants(MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
    for (AnswerFile file : AnswerFile.values()) {
      addItem(file.label(), file::of);
    }
    clear();
  }

  /** Adds a file that only this screen offers. */
  public void addItem(String label, Function<Answer, Download> file) {
    files.put(label, file);
    opener
        .getSubMenu()
        .addItem(label, click -> download(label).ifPresent(made -> Sender.send(made, this)));
  }

  public void offer(Answer finished) {
    answer = finished;
    opener.setEnabled(true);
  }

  /** For when the answer on show is unfinished, or no longer that of the question on show. */
  public void clear() {
    answer = null;
    opener.setEnabled(false);
  }

  /** What choosing the item now would download. */
  public Optional<Download> download(String label) {
    return Optional.ofNullable(answer).map(files.get(label));
  }

  public Optional<Download> download(AnswerFile file) {
    return download(file.label());
  }
}
