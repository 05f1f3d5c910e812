package org.taxlab.ui.library;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.taxlab.hosting.OwnerCookie;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.library.Libraries;
import org.taxlab.library.Library;
import org.taxlab.library.ShareLinks;

/** Storage as the current visitor sees it. Screens pass it on to this package's components. */
@Component
public final class VisitorLibrary {

  private final Libraries libraries;
  private final ShareLinks links;
  private final OwnerCookie cookie;

  VisitorLibrary(Libraries libraries, ShareLinks links, OwnerCookie cookie) {
    this.libraries = libraries;
    this.links = links;
    this.cookie = cookie;
  }

  Library get() {
    return libraries.of(cookie.owner());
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
