package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.spi.FilterReply;
import com.vaadin.flow.server.communication.PushAtmosphereHandler;
import java.io.IOException;
import org.atmosphere.cpr.AtmosphereResourceEvent;
import org.atmosphere.cpr.AtmosphereResourceEventImpl;
import org.atmosphere.cpr.AtmosphereResourceImpl;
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
  void onlyTheReportOfAConnectionThatIsGoneIsKeptFromTheLog() {
    Logger vaadins = new LoggerContext().getLogger(PushAtmosphereHandler.class);
    var filter = new ClosingSockets.SecondClosing();
    Throwable report =
        new IllegalStateException("Request object no longer valid. This object has been cancelled");

    assertThat(filter.decide(null, vaadins, Level.ERROR, "", null, report))
        .isEqualTo(FilterReply.DENY);
    assertThat(
            filter.decide(null, vaadins, Level.ERROR, "", null, new IllegalStateException("other")))
        .isEqualTo(FilterReply.NEUTRAL);
  }

  @Test
  void aFailureOnAClosedOneIsALostConnection() {
    assertThatThrownBy(
            () -> guard.onStateChange(new AtmosphereResourceEventImpl(connection, true, false)))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("Connection remotely closed");
  }
}
