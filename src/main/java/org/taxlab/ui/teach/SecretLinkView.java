package org.taxlab.ui.teach;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import org.taxlab.ui.classes.ClassVisitor;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** Takes a secret link and leaves it at once, since this browser may be on the projector. */
@Route(value = SecretLinkView.PATH + "/:secret", layout = MainLayout.class)
@PageTitle("Teach" + MainLayout.TITLE_SUFFIX)
final class SecretLinkView extends Div implements BeforeEnterObserver {
  static final String PATH = TeachView.PATH + "/key";

  private final transient ClassVisitor visitor;
  private final Refusals refusals = new Refusals();

  SecretLinkView(ClassVisitor visitor) {
    this.visitor = visitor;
    addClassNames("page", "stack");
    add(new PageHeader("Your class", "Open your secret link again in a moment."), refusals);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String secret = event.getRouteParameters().get("secret").orElse("");
    Runnable redeem =
        () ->
            visitor
                .redeem(secret)
                .ifPresentOrElse(
                    code -> event.forwardTo(TeachView.PATH + "/" + code),
                    () ->
                        event.forwardTo(
                            TeachView.PATH, QueryParameters.of(TeachView.DEAD_LINK, "")));
    if (!refusals.attempt(redeem)) {
      event.getUI().getPage().getHistory().replaceState(null, TeachView.PATH);
    }
  }
}
