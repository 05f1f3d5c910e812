package org.taxlab.ui.download;

import com.vaadin.flow.component.Component;
import java.util.List;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.questions.output.Basis;

/**
 * Gives the downloaded images of all charts inside a component their caption: the scenario, its
 * settings, the seed and the source. It is one attribute, which Flow sends only when it changes, so
 * a screen can set it with every frame.
 */
@Internal
public final class ChartCaption {
  private ChartCaption() {}

  /** {@code finished} is false while paths are still missing, which the caption then says. */
  public static void set(Component around, List<Scenario> scenarios, boolean finished) {
    write(around, Basis.caption(scenarios, finished));
  }

  public static void set(Component around, Answer answer, boolean finished) {
    write(around, Basis.caption(answer, finished));
  }

  private static void write(Component around, List<String> lines) {
    around.getElement().setAttribute("data-chart-caption", String.join("\n", lines));
  }
}
