package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.library.Entry;
import org.taxlab.library.Library;
import org.taxlab.library.Library.Saved;
import org.taxlab.ui.shell.EmptyState;

/**
 * The visitor's saved items. A deleted one keeps its place, with Undo, until the screen is left.
 */
final class SavedItems extends Div {

  private static final int PAGE = 24;
  private static final int UNDO_DEPTH = 10;

  private final VisitorLibrary visitor;
  private final Library library;
  private final Search search;
  private final Runnable onShared;
  private final Map<Entry, Saved> deleted = new LinkedHashMap<>();
  private final Map<Item, ItemCard> cards = new HashMap<>();
  private final UnorderedList list = new UnorderedList();
  private final Div footer = new Div();
  private int shown = PAGE;

  /** A change replaces the card, so the keyboard's place must be handed on. */
  private @Nullable String idToFocus;

  private record Item(Entry entry, boolean deleted) {}

  SavedItems(VisitorLibrary visitor, Search search, Runnable onShared) {
    this.onShared = onShared;
    this.visitor = visitor;
    this.library = visitor.get();
    this.search = search;
    setId("saved-items");
    list.addClassName("library-cards");
    add(list, footer);
  }

  void refresh() {
    footer.removeAll();
    Attempt.run(() -> show(library.entries()), this::showFailure);
    idToFocus = null;
  }

  private void showFailure(String reason) {
    showCards(List.of());
    Button retry = new Button("Try again", click -> refresh());
    footer.add(new EmptyState("Your library cannot be read just now", reason, retry));
  }

  private void show(List<Entry> stored) {
    List<Entry> matching =
        Stream.concat(stored.stream(), deleted.keySet().stream())
            .filter(search::matches)
            .sorted(Comparator.comparing(Entry::updatedAt).reversed())
            .toList();
    showCards(
        matching.stream()
            .limit(shown)
            .map(entry -> new Item(entry, deleted.containsKey(entry)))
            .toList());
    if (stored.isEmpty() && deleted.isEmpty()) {
      footer.add(
          new EmptyState(
              "Nothing saved yet",
              "Press Save in the workbench, in Compare or in Explore, and it will be kept here.",
              new Anchor("./", "Go to the workbench")));
    } else if (matching.isEmpty()) {
      footer.add(new Paragraph("Nothing in your library matches your search."));
    } else if (matching.size() > shown) {
      Entry next = matching.get(shown);
      Button more =
          new Button("Show more (" + (matching.size() - shown) + " left)", click -> showMore(next));
      more.setId("library-more");
      footer.add(more);
    }
  }

  /** Unchanged cards stay in place, or a click on its way from one of them would be lost. */
  private void showCards(List<Item> items) {
    cards.forEach(
        (item, card) -> {
          if (!items.contains(item)) {
            list.remove(card);
          }
        });
    cards.keySet().retainAll(items);
    for (int i = 0; i < items.size(); i++) {
      Entry entry = items.get(i).entry();
      ItemCard card = cards.computeIfAbsent(items.get(i), item -> card(entry));
      if (list.getElement().indexOfChild(card.getElement()) != i) {
        list.addComponentAtIndex(i, card);
      }
      if (entry.id().equals(idToFocus)) {
        card.focusFirstAction();
      }
    }
  }

  private ItemCard card(Entry entry) {
    Saved undo = deleted.get(entry);
    return undo != null
        ? ItemCard.deleted(entry).withAction("Undo", () -> change(() -> undoDelete(undo)))
        : ItemCard.of(entry)
            .withAction("Open", () -> attempt(() -> open(entry)))
            .withAction("Share", () -> attempt(() -> share(entry)))
            .withAction("Rename", () -> rename(entry))
            .withAction("Duplicate", () -> change(() -> duplicate(entry)))
            .withAction("Delete", () -> change(() -> delete(entry)));
  }

  private void open(Entry entry) {
    Saved saved = library.open(entry);
    Opener.open(saved.document(), saved.entry());
  }

  private void share(Entry entry) {
    new ShareDialog(visitor, library.open(entry).document()).open();
    onShared.run();
  }

  private void rename(Entry entry) {
    RenameDialog dialog = new RenameDialog(entry.name(), name -> library.rename(entry, name));
    dialog.addOpenedChangeListener(
        event -> {
          if (!event.isOpened()) {
            idToFocus = entry.id();
            refresh();
          }
        });
    dialog.open();
  }

  private Entry duplicate(Entry entry) {
    return library.saveCopy(library.open(entry).document());
  }

  private Entry delete(Entry entry) {
    deleted.put(entry, library.delete(entry));
    if (deleted.size() > UNDO_DEPTH) {
      deleted.remove(deleted.keySet().iterator().next());
    }
    return entry;
  }

  private Entry undoDelete(Saved saved) {
    Entry entry = library.undoDelete(saved);
    deleted.remove(entry);
    return entry;
  }

  private void showMore(Entry next) {
    shown += PAGE;
    change(() -> next);
  }

  private void change(Supplier<Entry> action) {
    attempt(
        () -> {
          idToFocus = action.get().id();
          refresh();
        });
  }

  /** A refusal often means that the list is out of date. */
  private void attempt(Runnable action) {
    Attempt.run(
        action,
        reason -> {
          Toast.show(reason);
          refresh();
        });
  }
}
