package org.taxlab.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.UriUtils;
import org.taxlab.io.Words;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.output.Format;

/**
 * An answer as a response. The body is the command's standard output, and what the command says on
 * standard error travels in headers.
 */
@SuppressWarnings("ArrayRecordComponent")
record Reply(Format format, byte[] body, String findings, String caveats) {

  static final String FINDINGS = "Taxlab-Findings";
  static final String CAVEATS = "Taxlab-Caveats";

  /** Proxies refuse a response whose headers come to more than about 4 kB. */
  private static final int LONGEST_HEADER = 1500;

  static Reply of(Answer answer, Format format) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    format.write(answer, body);
    return new Reply(
        format,
        body.toByteArray(),
        header(answer.findings()),
        header(answer.caveats().stream().map(Caveat::text).toList()));
  }

  void sendTo(HttpServletResponse response) throws IOException {
    response.setContentType(
        format.mediaType() + (format.mediaType().startsWith("text/") ? ";charset=UTF-8" : ""));
    response.setContentLength(body.length);
    response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    response.setHeader(FINDINGS, findings);
    if (!caveats.isEmpty()) {
      response.setHeader(CAVEATS, caveats);
    }
    response.getOutputStream().write(body);
  }

  /** Percent-encoded UTF-8, so that a name can hold no line break; spaces stay, for reading. */
  private static String header(List<String> sentences) {
    String text = String.join(" ", sentences);
    for (int longest = LONGEST_HEADER; ; longest = longest * 3 / 4) {
      String encoded =
          UriUtils.encodeFragment(Words.shorten(text, longest), UTF_8).replace("%20", " ");
      if (encoded.length() <= LONGEST_HEADER) {
        return encoded;
      }
    }
  }
}
