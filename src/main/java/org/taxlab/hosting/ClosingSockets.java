package org.taxlab.hosting;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinServletService;
import com.vaadin.flow.server.communication.JSR356WebsocketInitializer;
import com.vaadin.flow.server.communication.PushHandler;
import jakarta.servlet.ServletConfig;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.atmosphere.cpr.AtmosphereFramework;
import org.atmosphere.cpr.AtmosphereHandler;
import org.atmosphere.cpr.AtmosphereResource;
import org.atmosphere.cpr.AtmosphereResourceEvent;
import org.atmosphere.cpr.AtmosphereResourceImpl;
import org.atmosphere.cpr.DefaultBroadcaster;
import org.atmosphere.websocket.WebSocket;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.stereotype.Component;

/**
 * Makes a push that loses the race with its socket's closing fail as one that came after it.
 *
 * <p>Atmosphere checks that a socket is open and then writes, while Tomcat's thread may be taking
 * the connection apart. The write then meets a null, or an endpoint that refuses it. A lock around
 * both could deadlock with the session's. Failures on an open socket are left as they are.
 */
@Component
final class ClosingSockets implements VaadinServiceInitListener {
  private static final long serialVersionUID = 1L;

  @Override
  public void serviceInit(ServiceInitEvent event) {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext log) {
      log.addTurboFilter(new SecondClosing());
    }
    if (event.getSource() instanceof VaadinServletService service) {
      ServletConfig servlet = service.getServlet().getServletConfig();
      String name = JSR356WebsocketInitializer.getAttributeName(servlet.getServletName());
      if (servlet.getServletContext().getAttribute(name) instanceof AtmosphereFramework push) {
        for (var vaadins : List.copyOf(push.getAtmosphereHandlers().values())) {
          push.addAtmosphereHandler(
              "/*", new Guard(vaadins.atmosphereHandler), vaadins.broadcaster);
        }
      }
    }
  }

  /**
   * After a failed push Atmosphere reports the closing a second time. Vaadin then fails in one of
   * several ways, as Tomcat's thread has dealt with the first and is taking the request apart.
   */
  static final class SecondClosing extends TurboFilter {
    @Override
    public FilterReply decide(
        @Nullable Marker marker,
        Logger logger,
        Level level,
        @Nullable String format,
        Object @Nullable [] arguments,
        @Nullable Throwable failure) {
      return failure != null
              && passed(failure, DefaultBroadcaster.class, "onException")
              && passed(failure, PushHandler.class, "connectionLost")
          ? FilterReply.DENY
          : FilterReply.NEUTRAL;
    }

    private static boolean passed(Throwable failure, Class<?> type, String method) {
      return Arrays.stream(failure.getStackTrace())
          .anyMatch(
              call ->
                  call.getClassName().equals(type.getName())
                      && call.getMethodName().equals(method));
    }
  }

  record Guard(AtmosphereHandler handler) implements AtmosphereHandler {
    @Override
    public void onRequest(AtmosphereResource resource) throws IOException {
      handler.onRequest(resource);
    }

    @Override
    public void onStateChange(AtmosphereResourceEvent event) throws IOException {
      if (!(event.getResource() instanceof AtmosphereResourceImpl connection)) {
        return;
      }
      WebSocket socket = connection.webSocket();
      try {
        handler.onStateChange(event);
      } catch (IOException | RuntimeException failure) {
        boolean closed =
            connection.isCancelled()
                || event.isCancelled()
                || event.isClosedByClient()
                || (socket != null && (!socket.isOpen() || socket.resource() == null))
                || isRefusedByEndpoint(failure);
        if (!closed) {
          throw failure;
        }
        // Vaadin knows these words. Atmosphere keeps the message for a tab that connects again.
        throw new IOException("Connection remotely closed for " + connection.uuid(), failure);
      }
    }

    @Override
    public void destroy() {
      handler.destroy();
    }

    /** Tomcat refuses messages from the closing handshake on, while it calls the socket open. */
    private static boolean isRefusedByEndpoint(Exception failure) {
      StackTraceElement[] trace = failure.getStackTrace();
      return failure instanceof IllegalStateException
          && trace.length > 0
          && trace[0].getClassName().startsWith("org.apache.tomcat.websocket.WsRemoteEndpoint");
    }
  }
}
