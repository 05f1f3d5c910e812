package org.taxlab.hosting;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.taxlab.library.Owner;
import org.taxlab.library.Tokens;

/** Ties a library to a browser by a secret key, in a cookie that scripts cannot read. */
@Component
public final class OwnerCookie implements VaadinServiceInitListener {

  static final String NAME = "taxlab-library";

  /** The longest that browsers allow; every page load starts it anew. */
  private static final Duration LIFETIME = Duration.ofDays(400);

  private static final String SESSION_ATTRIBUTE = OwnerCookie.class.getName();

  OwnerCookie() {}

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event.addIndexHtmlRequestListener(
        page -> send(page.getVaadinRequest(), page.getVaadinResponse()));
  }

  /** The current visitor. Call this with the session locked. */
  public Owner owner() {
    return Owner.withKey(key(VaadinRequest.getCurrent()));
  }

  private static void send(VaadinRequest request, VaadinResponse response) {
    Cookie cookie = new Cookie(NAME, key(request));
    cookie.setHttpOnly(true);
    cookie.setSecure(request.isSecure());
    // Not Strict: a link from a mail would arrive without the cookie, and a new key would replace
    // it.
    cookie.setAttribute("SameSite", "Lax");
    cookie.setPath(request.getContextPath().isEmpty() ? "/" : request.getContextPath());
    cookie.setMaxAge((int) LIFETIME.toSeconds());
    if ("GET".equals(request.getMethod()) && !isEmbeddedInAnotherSite(request)) {
      response.addCookie(cookie);
    }
  }

  /** Such requests, like another site's POST, come without the cookie and must not replace it. */
  private static boolean isEmbeddedInAnotherSite(VaadinRequest request) {
    return "cross-site".equals(request.getHeader("Sec-Fetch-Site"))
        && !"document".equals(request.getHeader("Sec-Fetch-Dest"));
  }

  /** The cookie decides; the session remembers it for work that has no request, such as push. */
  private static String key(@Nullable VaadinRequest request) {
    VaadinSession session = VaadinSession.getCurrent();
    String key =
        presentedIn(request)
            .or(() -> Optional.ofNullable((String) session.getAttribute(SESSION_ATTRIBUTE)))
            .orElseGet(Tokens::next);
    session.setAttribute(SESSION_ATTRIBUTE, key);
    return key;
  }

  private static Optional<String> presentedIn(@Nullable VaadinRequest request) {
    return Optional.ofNullable(request).map(VaadinRequest::getCookies).stream()
        .flatMap(Arrays::stream)
        .filter(cookie -> cookie.getName().equals(NAME))
        .map(Cookie::getValue)
        .filter(Tokens::isWellFormed)
        .findFirst();
  }
}
