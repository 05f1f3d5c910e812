package org.taxlab.hosting;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.server.DefaultErrorHandler;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.springframework.stereotype.Component;

/**
 * Tells the user that an action failed, which Vaadin would only log. The cause stays in the log.
 */
@Component
final class FaultReporter extends DefaultErrorHandler implements VaadinServiceInitListener {
  private static final long serialVersionUID = 1L;

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event.getSource().addSessionInitListener(init -> init.getSession().setErrorHandler(this));
  }

  /** A request that was too large has had its answer, and is no fault of the server's. */
  @Override
  protected boolean shouldHandle(Throwable fault) {
    return !(fault instanceof RequestSizeFilter.TooLargeException) && super.shouldHandle(fault);
  }

  @Override
  public void error(ErrorEvent event) {
    super.error(event);
    UI tab = UI.getCurrent();
    if (shouldHandle(event.getThrowable())
        && tab != null
        && tab.isAttached()
        && tab.getSession().hasLock()) {
      Notification.show(
          "Something went wrong on the server, so that did not work. Your settings are kept.");
    }
  }
}
