package org.taxlab.ui.embed;

import java.util.Map;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.taxlab.io.Json;

/** A frame, or the reason why there is none, as JSON. */
final class Reply {

  static final Reply BUSY =
      refusal(HttpStatus.TOO_MANY_REQUESTS, "The server is busy. Waiting for a turn…");

  /** Sent before a proxy would give up. Asking again joins the same computation. */
  static final Reply STILL_COMPUTING = refusal(HttpStatus.ACCEPTED, "Still simulating…");

  private final HttpStatus status;
  private final byte[] json;

  private Reply(HttpStatus status, Object body) {
    this.status = status;
    json = Json.toBytes(body);
  }

  static Reply of(Frame frame) {
    return new Reply(HttpStatus.OK, frame);
  }

  static Reply refusal(HttpStatus status, String message) {
    return new Reply(status, Map.of("message", message));
  }

  HttpStatus status() {
    return status;
  }

  int bytes() {
    return json.length;
  }

  /** No browser or proxy may keep it, or it would outlive its link. */
  ResponseEntity<byte[]> response() {
    ResponseEntity.BodyBuilder response =
        ResponseEntity.status(status)
            .cacheControl(CacheControl.noStore())
            .contentType(MediaType.APPLICATION_JSON);
    if (status == HttpStatus.TOO_MANY_REQUESTS || status == HttpStatus.ACCEPTED) {
      response.header(HttpHeaders.RETRY_AFTER, "1");
    }
    return response.body(json);
  }
}
