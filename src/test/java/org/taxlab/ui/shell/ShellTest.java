package org.taxlab.ui.shell;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.ViewTest;

class ShellTest extends ViewTest {

  @Test
  void openingAboutMarksItsLinkAndExplainsTheModel() {
    UI.getCurrent().navigate("about");

    assertThat(_find(Anchor.class))
        .filteredOn(link -> "page".equals(link.getElement().getAttribute("aria-current")))
        .extracting(Anchor::getText)
        .containsExactly("About");
    assertThat(textOf(_get(AboutView.class)))
        .contains("What it cannot tell you", "Tax gap", "Tubikanec", "Modanese");
  }
}
