package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.taxlab.jobs.RunService;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.Document;
import org.taxlab.library.Library;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Transfers;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.download.Download;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.importing.ImportButton;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** The visitor's saved scenarios, comparisons and questions, and the built-in ones. */
@Route(value = "library", layout = MainLayout.class)
@PageTitle("Library" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/library.css")
final class LibraryView extends Div implements AfterNavigationObserver {

  private final Library library;
  private final Search search = new Search(this::refresh);
  private final SavedItems saved;
  private final SharedLinks links;
  private final Div builtIn = new Div();

  LibraryView(VisitorLibrary visitor, Transfers transfers, RunService runs, Budget budget) {
    library = visitor.get();
    links = new SharedLinks(visitor);
    saved = new SavedItems(visitor, search, links::refresh);
    builtIn.setId("built-in-items");
    Button download = new DownloadButton("Download library", this::archive);
    download.setId("library-download");
    Button restore =
        new Button(
            "Restore…",
            VaadinIcon.UPLOAD_ALT.create(),
            click -> new RestoreDialog(library, this::restored).open());
    restore.setId("library-restore");
    Button carry =
        new Button(
            "Carry to another browser…", click -> new CarryDialog(visitor, transfers).open());
    carry.setId("library-carry");
    ImportButton importer = new ImportButton(runs, budget, Opener::openImported);
    Div toolbar = new Div(search, importer, new QuestionFileButton(), download, restore, carry);
    toolbar.addClassName("toolbar");
    addClassNames("page", "library");
    add(
        new PageHeader(
            "Library",
            "What you save belongs to this browser, with no sign-up. Download it before you clear your cookies, or carry it to another browser. "
                + visitor.storage().itemExpiry()),
        toolbar,
        new H2("Your library"),
        saved,
        links,
        new H2("Built in"),
        builtIn);
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    links.refresh();
    refresh();
  }

  private void refresh() {
    saved.refresh();
    List<Document> matching =
        Stream.concat(
                BuiltIns.scenarios().stream().map(Document::of),
                BuiltIns.comparisons().stream().map(Document::of))
            .filter(search::matches)
            .toList();
    UnorderedList cards = new UnorderedList();
    cards.addClassName("library-cards");
    matching.forEach(
        item -> cards.add(ItemCard.of(item).withAction("Open", () -> Opener.open(item, null))));
    builtIn.removeAll();
    builtIn.add(
        matching.isEmpty() ? new Paragraph("Nothing built in matches your search.") : cards);
  }

  private Optional<Download> archive() {
    try {
      byte[] file = library.archive();
      return Optional.of(new Download("taxlab-library.json", () -> file));
    } catch (LibraryException e) {
      Toast.show(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private void restored(int added) {
    saved.refresh();
    Toast.show(
        added == 0
            ? "Your library already has everything in that file."
            : "Restored " + added + (added == 1 ? " item." : " items."));
  }
}
