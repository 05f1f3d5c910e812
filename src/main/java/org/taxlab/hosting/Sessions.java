package org.taxlab.hosting;

import com.vaadin.flow.shared.ApplicationConstants;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps a session only for a browser that asks for a seat. Vaadin opens one for any address, so
 * every other request gets one that sets no cookie and is gone with the request.
 */
@Component
final class Sessions extends OncePerRequestFilter {
  static boolean hasPagesCookie(Cookie @Nullable [] cookies) {
    return cookies != null
        && Arrays.stream(cookies).anyMatch(cookie -> cookie.getName().equals(OwnerCookie.NAME));
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    chain.doFilter(new Visit(request), new Answer(response));
  }

  /** Vaadin says "Session expired" as plain text, in which Spring cannot write its error page. */
  private static final class Answer extends HttpServletResponseWrapper {
    Answer(HttpServletResponse response) {
      super(response);
    }

    @Override
    public void sendError(int status, String message) throws IOException {
      setContentType(null);
      super.sendError(status, message);
    }
  }

  private static final class Visit extends HttpServletRequestWrapper {
    private @Nullable HttpSession passing;

    Visit(HttpServletRequest request) {
      super(request);
    }

    @Override
    public @Nullable HttpSession getSession() {
      return getSession(true);
    }

    @Override
    public @Nullable HttpSession getSession(boolean create) {
      HttpSession kept = super.getSession(create && asksForSeat());
      if (kept == null && passing == null && create) {
        passing = new PassingSession(getServletContext());
      }
      return kept != null ? kept : passing;
    }

    private boolean asksForSeat() {
      return hasPagesCookie(getCookies())
          && ApplicationConstants.REQUEST_TYPE_INIT.equals(
              getParameter(ApplicationConstants.REQUEST_TYPE_PARAMETER));
    }
  }

  private static final class PassingSession implements HttpSession {
    private final Map<String, Object> attributes = new ConcurrentHashMap<>();
    private final long createdAt = System.currentTimeMillis();
    private final ServletContext context;

    PassingSession(ServletContext context) {
      this.context = context;
    }

    @Override
    public @Nullable Object getAttribute(String name) {
      return attributes.get(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
      return Collections.enumeration(attributes.keySet());
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
      attributes.compute(name, (key, old) -> value);
    }

    @Override
    public void removeAttribute(String name) {
      attributes.remove(name);
    }

    @Override
    public void invalidate() {
      attributes.clear();
    }

    @Override
    public String getId() {
      return "passing";
    }

    @Override
    public boolean isNew() {
      return true;
    }

    @Override
    public long getCreationTime() {
      return createdAt;
    }

    @Override
    public long getLastAccessedTime() {
      return createdAt;
    }

    @Override
    public int getMaxInactiveInterval() {
      return -1;
    }

    @Override
    public void setMaxInactiveInterval(int seconds) {}

    @Override
    public ServletContext getServletContext() {
      return context;
    }
  }
}
