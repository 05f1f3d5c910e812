package org.taxlab.ui.shell;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.HttpStatusCode;

/** Shown for an address that leads nowhere. */
@ParentLayout(MainLayout.class)
@PageTitle("Page not found" + MainLayout.TITLE_SUFFIX)
public class NotFoundView extends Div implements HasErrorParameter<NotFoundException> {

  public NotFoundView() {
    addClassNames("page", "stack");
    add(
        new PageHeader("Page not found", "There is nothing at this address."),
        new EmptyState(
            "Your work is still here",
            "The link may be mistyped or cut short. The workbench and your library are as you left them.",
            new Anchor("./", "Go to the workbench"),
            new Anchor("library", "Open the library")));
  }

  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
    return HttpStatusCode.NOT_FOUND.getCode();
  }
}
