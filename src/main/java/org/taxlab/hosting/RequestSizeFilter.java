package org.taxlab.hosting;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Vaadin reads a whole request into memory, and Tomcat limits only forms and uploads. */
@Component
final class RequestSizeFilter extends OncePerRequestFilter {

  private final HostingLimits limits;

  RequestSizeFilter(HostingLimits limits) {
    this.limits = limits;
  }

  /** The API holds its requests to the limit as it reads them, and refuses in its own format. */
  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return request.getRequestURI().startsWith(request.getContextPath() + "/api/");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null) {
      // Browsers always state the length.
      refuse(response, HttpStatus.LENGTH_REQUIRED, "A request must state its length.");
    } else if (request.getContentLengthLong() > limits.requestSize().toBytes()) {
      refuse(
          response,
          HttpStatus.PAYLOAD_TOO_LARGE,
          "This server takes at most " + limits.requestSize().toKilobytes() + " kB at once.");
    } else {
      chain.doFilter(request, response);
    }
  }

  private static void refuse(HttpServletResponse response, HttpStatus status, String reason)
      throws IOException {
    response.setStatus(status.value());
    response.setContentType("text/plain;charset=UTF-8");
    response.getWriter().println(reason);
  }
}
