package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.spi.FilterReply;
import com.vaadin.flow.server.communication.PushHandler;
import java.io.IOException;
import org.atmosphere.cpr.AtmosphereResourceEvent;
import org.atmosphere.cpr.AtmosphereResourceEventImpl;
import org.atmosphere.cpr.AtmosphereResourceImpl;
import org.atmosphere.cpr.DefaultBroadcaster;
import org.atmosphere.handler.AtmosphereHandlerAdapter;
import org.junit.jupiter.api.Test;

class ClosingSocketsTest {
  private final RuntimeException fault = new NullPointerException("staged by this test");
  private final AtmosphereResourceImpl connection = new AtmosphereResourceImpl();
  private final ClosingSockets.Guard guard =
      new ClosingSockets.Guard(
          new AtmosphereHandlerAdapter() {
            @Override
            public void onStateChange(AtmosphereResourceEvent event) {
              throw fault;
            }
          });

  @Test
  void aFailureOnAnOpenConnectionStaysAnError() {
    assertThatThrownBy(() -> guard.onStateChange(new AtmosphereResourceEventImpl(connection)))
        .isSameAs(fault);
  }

  @Test
  void onlyAFailureInTheSecondReportOfAClosingIsKeptFromTheLog() {
    var lost = new StackTraceElement(PushHandler.class.getName(), "connectionLost", null, 0);
    var again = new StackTraceElement(DefaultBroadcaster.class.getName(), "onException", null, 0);

    assertThat(replyTo(lost, again)).isEqualTo(FilterReply.DENY);
    assertThat(replyTo(lost)).isEqualTo(FilterReply.NEUTRAL);
    assertThat(replyTo(again)).isEqualTo(FilterReply.NEUTRAL);
  }

  private FilterReply replyTo(StackTraceElement... calls) {
    fault.setStackTrace(calls);
    return new ClosingSockets.SecondClosing()
        .decide(null, new LoggerContext().getLogger("any"), Level.ERROR, "", null, fault);
  }

  @Test
  void aFailureOnAClosedOneIsALostConnection() {
    assertThatThrownBy(
            () -> guard.onStateChange(new AtmosphereResourceEventImpl(connection, true, false)))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("Connection remotely closed");
  }
}
