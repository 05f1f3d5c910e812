package org.taxlab.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.regex.Pattern;
import org.taxlab.model.Internal;

/** Behind a proxy, only the browser knows the address that other people can use. */
@Internal
public final class Addresses {

  private static final Pattern LOOPBACK =
      Pattern.compile("https?://(localhost|127(\\.\\d+){3}|\\[::1])[:/]");

  private Addresses() {}

  /** Whether a whole address works on this computer only. */
  public static boolean isLocal(String address) {
    return LOOPBACK.matcher(address).lookingAt();
  }

  /** Asks the browser, once the component is on screen, for the whole address of an app's path. */
  public static void resolve(Component asker, String path, SerializableConsumer<String> then) {
    asker
        .getElement()
        .executeJs("return new URL($0, document.baseURI).href", path)
        .then(String.class, then);
  }
}
