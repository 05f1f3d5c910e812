package org.taxlab.ui.library;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.taxlab.hosting.Framing;
import org.taxlab.hosting.OwnerCookie;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.library.Libraries;
import org.taxlab.library.Library;
import org.taxlab.library.Owner;
import org.taxlab.library.ShareLinks;
import org.taxlab.library.StorageSettings;

/** Storage as the current visitor sees it. Screens pass it on to this package's components. */
@Component
public final class VisitorLibrary {

  private final Libraries libraries;
  private final ShareLinks links;
  private final OwnerCookie cookie;
  private final StorageSettings storage;
  private final Framing framing;

  VisitorLibrary(
      Libraries libraries,
      ShareLinks links,
      OwnerCookie cookie,
      StorageSettings storage,
      Framing framing) {
    this.libraries = libraries;
    this.links = links;
    this.cookie = cookie;
    this.storage = storage;
    this.framing = framing;
  }

  Library get() {
    return libraries.of(cookie.owner());
  }

  Owner owner() {
    return cookie.owner();
  }

  ShareLinks links() {
    return links;
  }

  StorageSettings storage() {
    return storage;
  }

  Framing framing() {
    return framing;
  }

  String share(Document document) {
    return links.share(cookie.owner(), document);
  }

  /** Notes the entry that this tab last opened or saved, which it may then save over unasked. */
  static void setEditedInTab(@Nullable Entry entry) {
    ComponentUtil.setData(UI.getCurrent(), Entry.class, entry);
  }

  static @Nullable Entry editedInTab() {
    return ComponentUtil.getData(UI.getCurrent(), Entry.class);
  }
}
