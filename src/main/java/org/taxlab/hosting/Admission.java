package org.taxlab.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.VaadinSessionState;
import com.vaadin.flow.shared.ApplicationConstants;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Keeps sessions and tabs within their limits, and lets a session without tabs go soon. */
@Component
final class Admission implements VaadinServiceInitListener {

  /** Long enough for a reload, short enough that crawlers and leavers do not fill the server. */
  private static final Duration KEEP_WITHOUT_TABS = Duration.ofMinutes(1);

  private final HostingLimits limits;
  private final Duration keepIdle;
  private final Set<VaadinSession> admitted = ConcurrentHashMap.newKeySet();
  private final AtomicInteger tabs = new AtomicInteger();

  Admission(HostingLimits limits, ServerProperties server, MeterRegistry metrics) {
    this.limits = limits;
    this.keepIdle = server.getServlet().getSession().getTimeout();
    Gauge.builder("taxlab.sessions", admitted::size).register(metrics);
    Gauge.builder("taxlab.tabs", tabs::get).register(metrics);
  }

  @Override
  public void serviceInit(ServiceInitEvent event) {
    VaadinService service = event.getSource();
    service.addSessionInitListener(init -> admit(init.getSession()));
    service.addSessionDestroyListener(destroy -> admitted.remove(destroy.getSession()));
    service.addUIInitListener(init -> track(init.getUI()));
    event.addRequestHandler(this::refuseBeyondLimits);
  }

  private synchronized void admit(VaadinSession session) {
    keep(session, KEEP_WITHOUT_TABS);
    if (admitted.size() < limits.sessions()) {
      admitted.add(session);
    }
  }

  private void track(UI tab) {
    VaadinSession session = tab.getSession();
    tabs.incrementAndGet();
    keep(session, keepIdle);
    tab.addDetachListener(
        detach -> {
          tabs.decrementAndGet();
          if (session.getState() == VaadinSessionState.OPEN
              && session.getUIs().stream().allMatch(tab::equals)) {
            keep(session, KEEP_WITHOUT_TABS);
          }
        });
  }

  private static void keep(VaadinSession session, Duration time) {
    session.getSession().setMaxInactiveInterval((int) time.toSeconds());
  }

  private boolean refuseBeyondLimits(
      VaadinSession session, VaadinRequest request, VaadinResponse response) throws IOException {
    if (!admitted.contains(session)) {
      session.getSession().invalidate();
      refuse(
          response,
          HttpStatus.SERVICE_UNAVAILABLE,
          "The lab is full",
          "As many people are using it as this server can take. Try again in a few minutes.");
      return true;
    }
    if (opensTab(request) && openTabs(session) >= limits.tabsPerVisitor()) {
      refuse(
          response,
          HttpStatus.TOO_MANY_REQUESTS,
          "Too many tabs",
          "You have the lab open in %d tabs, the most this server allows. Close one, then try again."
              .formatted(limits.tabsPerVisitor()));
      return true;
    }
    return false;
  }

  /** A tab begins with a request for the page and one for its UI. */
  private static boolean opensTab(VaadinRequest request) {
    String type = request.getParameter(ApplicationConstants.REQUEST_TYPE_PARAMETER);
    return type == null
        ? !String.valueOf(request.getPathInfo()).startsWith("/VAADIN/")
        : type.equals(ApplicationConstants.REQUEST_TYPE_INIT);
  }

  private static long openTabs(VaadinSession session) {
    session.lock();
    try {
      return session.getUIs().stream().filter(tab -> !tab.isClosing()).count();
    } finally {
      session.unlock();
    }
  }

  private static void refuse(VaadinResponse response, HttpStatus status, String title, String text)
      throws IOException {
    String page = new ClassPathResource("refusal.html", Admission.class).getContentAsString(UTF_8);
    response.setStatus(status.value());
    response.setNoCacheHeaders();
    response.setContentType("text/html;charset=UTF-8");
    response
        .getOutputStream()
        .write(page.replace("{title}", title).replace("{text}", text).getBytes(UTF_8));
  }
}
