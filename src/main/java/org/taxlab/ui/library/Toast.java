package org.taxlab.ui.library;

import com.vaadin.flow.component.notification.Notification;

final class Toast {
  private Toast() {}

  static void show(String text) {
    Notification.show(text, 5000, Notification.Position.BOTTOM_CENTER);
  }
}
