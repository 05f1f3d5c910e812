package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
  void aFailureOnAClosedOneIsALostConnection() {
    assertThatThrownBy(
            () -> guard.onStateChange(new AtmosphereResourceEventImpl(connection, true, false)))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("Connection remotely closed");
  }
}
