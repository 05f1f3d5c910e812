package org.taxlab.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;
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
    if (request.getContentLengthLong() > limits.requestSize().toBytes()) {
      refuse(response);
    } else if (request.getContentLengthLong() < 0) {
      try {
        chain.doFilter(new Counted(request, response), response);
      } catch (TooLargeException answered) {
        // The refusal was sent when the limit was passed.
      }
    } else {
      chain.doFilter(request, response);
    }
  }

  private void refuse(HttpServletResponse response) throws IOException {
    byte[] reason =
        "This server takes at most %d kB at once.\n"
            .formatted(limits.requestSize().toKilobytes())
            .getBytes(UTF_8);
    response.setStatus(HttpStatus.PAYLOAD_TOO_LARGE.value());
    response.setContentType("text/plain;charset=UTF-8");
    // With its length stated, the response ends here, whatever the reader then writes.
    response.setContentLength(reason.length);
    response.getOutputStream().write(reason);
    response.flushBuffer();
  }

  /** Stops whoever reads a request beyond the limit. The sender has been told. */
  static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1L;
  }

  /** A request that does not state its length, as one in chunks does not. */
  private final class Counted extends HttpServletRequestWrapper {
    private final HttpServletResponse response;
    private long bytesRead;

    Counted(HttpServletRequest request, HttpServletResponse response) {
      super(request);
      this.response = response;
    }

    @Override
    public BufferedReader getReader() throws IOException {
      String encoding = Objects.requireNonNullElse(getCharacterEncoding(), UTF_8.name());
      return new BufferedReader(new InputStreamReader(getInputStream(), encoding));
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
      ServletInputStream body = super.getInputStream();
      return new ServletInputStream() {
        @Override
        public int read() throws IOException {
          int next = body.read();
          count(next < 0 ? 0 : 1);
          return next;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
          int read = body.read(into, offset, length);
          count(Math.max(0, read));
          return read;
        }

        @Override
        public boolean isFinished() {
          return body.isFinished();
        }

        @Override
        public boolean isReady() {
          return body.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
          body.setReadListener(listener);
        }
      };
    }

    private void count(int bytes) throws IOException {
      bytesRead += bytes;
      if (bytesRead > limits.requestSize().toBytes()) {
        if (!response.isCommitted()) {
          refuse(response);
        }
        throw new TooLargeException();
      }
    }
  }
}
