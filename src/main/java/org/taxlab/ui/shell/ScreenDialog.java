package org.taxlab.ui.shell;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;

/**
 * A dialog that closes with its screen. Back leaves a screen even under an open dialog, which would
 * then hand its result to a screen that is gone.
 */
public class ScreenDialog extends Dialog implements BeforeLeaveObserver {

  @Override
  public void beforeLeave(BeforeLeaveEvent event) {
    close();
  }
}
