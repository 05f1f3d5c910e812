package org.taxlab.ui.shell;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.HttpStatusCode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shown when a screen fails to open. The cause goes to the log and never to the page. */
@ParentLayout(MainLayout.class)
@PageTitle("Something went wrong" + MainLayout.TITLE_SUFFIX)
public class FailureView extends Div implements HasErrorParameter<Exception> {

  private static final Logger LOG = LoggerFactory.getLogger(FailureView.class);

  public FailureView() {
    addClassNames("page", "stack");
    add(
        new PageHeader("Something went wrong", "This screen could not be opened."),
        new EmptyState(
            "The fault is ours, not yours",
            "Reload the page to try again. If it keeps happening, tell whoever runs this site: the details are in its log.",
            new Anchor("./", "Go to the workbench")));
  }

  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
    LOG.error("A screen failed to open", error.getCaughtException());
    return HttpStatusCode.INTERNAL_SERVER_ERROR.getCode();
  }
}
