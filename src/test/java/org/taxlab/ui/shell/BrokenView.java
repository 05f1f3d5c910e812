package org.taxlab.ui.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;

/** A screen that cannot open. */
@Route(value = "test-broken", layout = MainLayout.class)
public class BrokenView extends Div {

  static final String CAUSE = "a fault on purpose";

  public BrokenView() {
    throw new IllegalStateException(CAUSE);
  }
}
