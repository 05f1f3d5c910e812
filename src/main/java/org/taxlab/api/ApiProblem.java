package org.taxlab.api;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.taxlab.io.Json;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.Remedy;
import org.taxlab.questions.TooLargeException;
import org.taxlab.questions.catalogue.QuestionJson;

/** A refusal as {@code application/problem+json} (RFC 9457). */
final class ApiProblem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  static final String MEDIA_TYPE = "application/problem+json";

  private static final int RETRY_SECONDS = 2;
  private static final int MOST_PROBLEMS = 100;

  private final HttpStatus status;
  private final InvalidInputException refusal;

  ApiProblem(HttpStatus status, InvalidInputException refusal) {
    super(refusal);
    this.status = status;
    this.refusal = refusal;
  }

  ApiProblem(HttpStatus status, String field, String value, String rule) {
    this(status, new InvalidInputException(field, value, rule));
  }

  static ApiProblem busy() {
    return new ApiProblem(
        HttpStatus.TOO_MANY_REQUESTS,
        "The server",
        "busy",
        "must have room for another question: ask again after the seconds in Retry-After");
  }

  void sendTo(HttpServletResponse response) throws IOException {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("type", "about:blank");
    body.put("title", status.getReasonPhrase());
    body.put("status", status.value());
    body.put("detail", String.valueOf(refusal.getMessage()));
    body.put("problems", refusal.problems().stream().limit(MOST_PROBLEMS).toList());
    if (refusal instanceof TooLargeException large) {
      large.remedy().ifPresent(remedy -> body.put("remedy", document(remedy)));
    }
    response.setStatus(status.value());
    if (status == HttpStatus.TOO_MANY_REQUESTS) {
      response.setIntHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
    }
    response.setContentType(MEDIA_TYPE);
    Json.write(body, response.getOutputStream());
  }

  private static Map<String, Object> document(Remedy remedy) {
    return new TreeMap<>(
        Map.of(
            "adjustments",
            remedy.adjustments(),
            "question",
            QuestionJson.document(remedy.question())));
  }
}
