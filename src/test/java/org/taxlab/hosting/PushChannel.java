package org.taxlab.hosting;

import java.net.http.WebSocket;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;

/** Takes apart Atmosphere's stream, in which every message is {@code <length>|<text>}. */
final class PushChannel implements WebSocket.Listener {

  private final StringBuilder received = new StringBuilder();
  private final Consumer<String> onMessage;
  private final Consumer<String> onEnd;

  PushChannel(Consumer<String> onMessage, Consumer<String> onEnd) {
    this.onMessage = onMessage;
    this.onEnd = onEnd;
  }

  static String path(int uiId, String pushId) {
    return "VAADIN/push?v-r=push&v-uiId=%d&v-pushId=%s".formatted(uiId, pushId)
        + "&X-Atmosphere-tracking-id=0&X-Atmosphere-Framework=3.1.3-javascript"
        + "&X-Atmosphere-Transport=websocket&X-Atmosphere-TrackMessageSize=true"
        + "&X-atmo-protocol=true";
  }

  @Override
  public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
    received.append(part);
    for (int bar = received.indexOf("|"); bar >= 0; bar = received.indexOf("|")) {
      int end = bar + 1 + Integer.parseInt(received.substring(0, bar).strip());
      if (end > received.length()) {
        break;
      }
      String message = received.substring(bar + 1, end);
      received.delete(0, end);
      // The rest are Atmosphere's greeting and heartbeats.
      if (message.startsWith(Tab.PREAMBLE)) {
        onMessage.accept(message);
      }
    }
    socket.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
    onEnd.accept("The server closed push with status " + status);
    return null;
  }

  @Override
  public void onError(WebSocket socket, Throwable error) {
    onEnd.accept("Push failed: " + error);
  }
}
