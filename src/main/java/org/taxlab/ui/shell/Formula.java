package org.taxlab.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;

/** An equation on a line of its own, typeset from TeX by KaTeX, with MathML for screen readers. */
@Tag("taxlab-formula")
public final class Formula extends Component {

  public Formula(String tex) {
    getElement().setAttribute("tex", tex);
  }
}
