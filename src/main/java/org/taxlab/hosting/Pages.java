package org.taxlab.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.server.HandlerHelper;
import com.vaadin.flow.server.HandlerHelper.RequestType;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import com.vaadin.flow.shared.ApplicationConstants;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;

/**
 * Tells crawlers where they may go, and says 404 where Vaadin would serve its page for anything.
 */
final class Pages {

  /** All else is closed, so that no link with a secret in it needs to be listed. */
  private static final List<String> OPEN_TO_CRAWLERS = List.of("$", "about$", "paper", "icons/");

  private Pages() {}

  /** As opposed to Vaadin's own requests. Static files have been served before this is asked. */
  static boolean isForPage(VaadinRequest request) {
    return Arrays.stream(RequestType.values())
            .noneMatch(type -> HandlerHelper.isRequestType(request, type))
        && !path(request).startsWith("VAADIN/");
  }

  /** Answers a request for a file, or gives an unknown page its status and leaves it to Vaadin. */
  static boolean answers(VaadinRequest request, VaadinResponse response) throws IOException {
    String path = path(request);
    if (path.equals("robots.txt")) {
      return send(response, robots(request.getContextPath()));
    }
    // Vaadin fails on a type of request that it does not know.
    boolean ofUnknownType =
        request.getParameter(ApplicationConstants.REQUEST_TYPE_PARAMETER) != null;
    if (!ofUnknownType
        && ApplicationRouteRegistry.getInstance(request.getService().getContext())
            .getNavigationRouteTarget(path)
            .hasTarget()) {
      return false;
    }
    response.setStatus(HttpStatus.NOT_FOUND.value());
    return (ofUnknownType || path.contains(".")) && send(response, "There is no such file.\n");
  }

  private static String robots(String contextPath) {
    return OPEN_TO_CRAWLERS.stream()
        .map(path -> "Allow: " + contextPath + "/" + path + "\n")
        .collect(Collectors.joining("", "User-agent: *\n", "Disallow: " + contextPath + "/\n"));
  }

  private static String path(VaadinRequest request) {
    return Objects.requireNonNullElse(request.getPathInfo(), "").replaceFirst("^/", "");
  }

  private static boolean send(VaadinResponse response, String text) throws IOException {
    response.setContentType("text/plain;charset=UTF-8");
    response.getOutputStream().write(text.getBytes(UTF_8));
    return true;
  }
}
