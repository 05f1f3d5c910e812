package org.taxlab.ui.classes;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.component.html.Div;
import java.util.function.UnaryOperator;

/** Follows a class by push for as long as it is on screen. */
public abstract class LivePanel extends Div {
  /** Where a failure to read the class is shown, until the next reading works. */
  protected final Refusals outage = new Refusals();

  private final transient UnaryOperator<Runnable> watch;
  private transient Runnable stop = () -> {};

  /**
   * @param watch takes a listener, and returns what ends its calls
   */
  protected LivePanel(UnaryOperator<Runnable> watch) {
    this.watch = watch;
  }

  /** Reads the class, and changes only what differs, so that nothing typed is lost. */
  protected abstract void read();

  public final void refresh() {
    outage.attempt(this::read);
  }

  @Override
  protected void onAttach(AttachEvent event) {
    UI tab = event.getUI();
    stop = watch.apply(() -> refreshIn(tab));
    refresh();
  }

  @Override
  protected void onDetach(DetachEvent event) {
    stop.run();
  }

  private void refreshIn(UI tab) {
    try {
      var unused =
          tab.access(
              () -> {
                if (isAttached()) {
                  refresh();
                }
              });
    } catch (UIDetachedException e) {
      // The tab has closed, which also ends the watch.
    }
  }
}
