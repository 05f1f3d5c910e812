package org.taxlab.api;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Notices a caller who has closed the connection, which the servlet API shows only on writing. */
@Component
final class HangUp implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
  private static final String ATTRIBUTE = HangUp.class.getName();

  /** Ask this on the request's own thread, once its body has been read. */
  static boolean isSeenIn(HttpServletRequest request) {
    return request.getAttribute(ATTRIBUTE) instanceof BooleanSupplier closed
        && closed.getAsBoolean();
  }

  @Override
  public void customize(TomcatServletWebServerFactory tomcat) {
    tomcat.addContextValves(
        new ValveBase(true) {
          @Override
          public void invoke(Request request, Response response)
              throws IOException, ServletException {
            request.setAttribute(
                ATTRIBUTE, (BooleanSupplier) () -> isClosed(request.getCoyoteRequest()));
            getNext().invoke(request, response);
          }
        });
  }

  /** Tomcat reports a read that fails as an available byte, which then is not in its buffer. */
  private static boolean isClosed(org.apache.coyote.Request request) {
    return available(request, true) > 0 && available(request, false) == 0;
  }

  private static int available(org.apache.coyote.Request request, boolean afterReading) {
    request.action(ActionCode.AVAILABLE, afterReading);
    return request.getAvailable();
  }
}
