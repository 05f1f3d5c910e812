package org.taxlab.hosting;

import static com.github.mvysny.kaributesting.v10.NotificationsKt.getNotifications;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.VaadinSession;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.ViewTest;

class FaultReporterTest extends ViewTest {

  @Test
  void failedActionIsReportedWithoutItsCause() {
    VaadinSession.getCurrent()
        .getErrorHandler()
        .error(new ErrorEvent(new IllegalStateException("a fault staged by this test")));

    assertThat(getNotifications())
        .singleElement()
        .extracting(notification -> notification.getElement().getProperty("text"))
        .asString()
        .contains("went wrong")
        .doesNotContain("staged");
  }
}
