package org.taxlab.ui.workbench;

import com.vaadin.flow.component.html.Div;
import org.taxlab.ui.shell.Notice;

/** Messages about where the scenario came from. Each stays until it is dismissed. */
final class Notices extends Div {

  Notices() {
    addClassNames("stack", "workbench-notices");
    setId("notices");
  }

  void post(Notice notice) {
    notice.add(" ");
    notice.add(Briefing.link("Dismiss", () -> remove(notice)));
    add(notice);
  }
}
