package org.taxlab.ui.paper;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;

/** Links to every stop, by chapter. On a narrow screen only their numbers show. */
final class Contents extends Nav {

  private final List<Anchor> links = new ArrayList<>();

  Contents() {
    addClassName("tour-contents");
    setAriaLabel("Stops of the tour");
    for (Tour.Chapter chapter : Tour.CHAPTERS) {
      add(new Div(chapter.title()));
      for (Stop stop : chapter.stops()) {
        Span number = new Span(Integer.toString(links.size() + 1));
        Anchor link = new Anchor(Tour.addressOf(stop), number, new Span(stop.title()));
        link.setTitle(stop.title());
        links.add(link);
        add(link);
      }
    }
  }

  void markOpen(Stop stop) {
    Anchor open = links.get(Tour.STOPS.indexOf(stop));
    links.forEach(
        link ->
            link.getElement().setAttribute("aria-current", link.equals(open) ? "step" : "false"));
  }
}
