package org.taxlab.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.HandlerHelper;
import com.vaadin.flow.server.HandlerHelper.RequestType;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.ApplicationConstants;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jsoup.nodes.DataNode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Lets browsers in while there is room. A page takes no seat: that takes the request which its
 * script sends, with the cookie that came with the page.
 */
@Component
final class Admission implements VaadinServiceInitListener {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(Admission.class);
  private static final int RETRY_SECONDS = 60;

  /**
   * {@code frontend/src/connection.ts} adds this to a heartbeat when its tab is shown or hidden.
   */
  private static final String IN_VIEW = "in-view";

  private final transient HostingLimits limits;
  private final transient Seats seats;
  private final AtomicLong minuteOfLastWarning = new AtomicLong();
  private final String refusalPage = resource("refusal.html");
  private final String refusalScript = resource("refusal.js");

  Admission(HostingLimits limits, Seats seats) throws IOException {
    this.limits = limits;
    this.seats = seats;
  }

  @Override
  public void serviceInit(ServiceInitEvent event) {
    VaadinService service = event.getSource();
    service.addSessionDestroyListener(destroy -> seats.release(destroy.getSession()));
    service.addUIInitListener(init -> seats.add(init.getUI()));
    CustomizedSystemMessages messages = messages();
    service.setSystemMessagesProvider(info -> messages);
    event.addRequestHandler(this::handle);
    event.addIndexHtmlRequestListener(
        page ->
            page.getDocument()
                .head()
                .appendElement("script")
                .appendChild(new DataNode(refusalScript)));
  }

  /** Without a notice, Vaadin reloads a page that has expired, which then takes a new seat. */
  private static CustomizedSystemMessages messages() {
    CustomizedSystemMessages messages = new CustomizedSystemMessages();
    messages.setSessionExpiredNotificationEnabled(true);
    messages.setSessionExpiredCaption("This page is paused");
    messages.setSessionExpiredMessage(
        "It was not used for a while, or the server restarted or needed the room.");
    messages.setInternalErrorCaption("Something went wrong on the server");
    messages.setInternalErrorMessage("The page has to load again.");
    return messages;
  }

  private boolean handle(VaadinSession session, VaadinRequest request, VaadinResponse response)
      throws IOException {
    if (HandlerHelper.isRequestType(request, RequestType.INIT)) {
      return refusesTab(session, request, response);
    }
    if (Pages.isForPage(request)) {
      return Pages.answers(request, response)
          || (seats.hasRoomFor(session)
              ? refusesFurtherTab(session, response)
              : refuseAsFull(response));
    }
    String tabId = request.getParameter(ApplicationConstants.UI_ID_PARAMETER);
    // A socket that connects again says nothing of anybody being there.
    if (tabId != null && !HandlerHelper.isRequestType(request, RequestType.PUSH)) {
      String inView = request.getParameter(IN_VIEW);
      seats
          .hearFrom(session, tabId)
          .filter(tab -> inView != null)
          .ifPresent(tab -> tab.setInView(Boolean.parseBoolean(inView)));
    }
    return false;
  }

  private boolean refusesTab(VaadinSession session, VaadinRequest request, VaadinResponse response)
      throws IOException {
    if (!Sessions.hasPagesCookie(request.getCookies())) {
      return refuse(
          response,
          HttpStatus.FORBIDDEN,
          "Cookies are needed",
          "The lab uses cookies to tell your work from that of others. Allow them for this site, then try again.");
    }
    if (!seats.take(session)) {
      session.getSession().invalidate();
      return refuseAsFull(response);
    }
    return refusesFurtherTab(session, response);
  }

  private boolean refusesFurtherTab(VaadinSession session, VaadinResponse response)
      throws IOException {
    return seats.tabsOf(session) >= limits.tabsPerVisitor()
        && refuse(
            response,
            HttpStatus.TOO_MANY_REQUESTS,
            "Too many tabs",
            "You have the lab open in %d tabs, the most this server allows. Close one, then try again."
                .formatted(limits.tabsPerVisitor()));
  }

  private boolean refuseAsFull(VaadinResponse response) throws IOException {
    long minute = TimeUnit.MILLISECONDS.toMinutes(System.currentTimeMillis());
    if (minuteOfLastWarning.getAndSet(minute) != minute) {
      LOG.warn(
          "The lab is full with {} visitors, and turns newcomers away. See taxlab.web.sessions and taxlab.web.tab-memory.",
          seats.taken());
    }
    response.setHeader(HttpHeaders.RETRY_AFTER, Integer.toString(RETRY_SECONDS));
    return refuse(
        response,
        HttpStatus.SERVICE_UNAVAILABLE,
        "The lab is full",
        "As many people are using it as this server can take. Try again in a few minutes.");
  }

  private boolean refuse(VaadinResponse response, HttpStatus status, String title, String text)
      throws IOException {
    response.setStatus(status.value());
    response.setNoCacheHeaders();
    response.setContentType("text/html;charset=UTF-8");
    response
        .getOutputStream()
        .write(refusalPage.replace("{title}", title).replace("{text}", text).getBytes(UTF_8));
    return true;
  }

  private static String resource(String name) throws IOException {
    return new ClassPathResource(name, Admission.class).getContentAsString(UTF_8);
  }
}
