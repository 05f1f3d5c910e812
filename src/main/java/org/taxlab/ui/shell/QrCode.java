package org.taxlab.ui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import java.util.Base64;
import java.util.Map;
import org.taxlab.model.Internal;

/**
 * A QR code that opens a page of the app. It is a square of any width that CSS gives it, and dark
 * on white in both themes, since many cameras read no other.
 */
@Internal
public final class QrCode extends Div {

  private static final Map<EncodeHintType, Object> HINTS =
      Map.of(EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.M, EncodeHintType.MARGIN, 4);

  private final Anchor download = new Anchor();

  /**
   * @param path relative to the app, such as {@code s/1f3a}
   */
  public QrCode(String path) {
    addClassName("qr-code");
    Addresses.resolve(this, path, this::show);
  }

  /** A link that saves the code as a picture of any size, for a slide. */
  public Anchor downloadLink() {
    download.setText("Download the QR code");
    download.getElement().setAttribute("download", "qr-code.svg");
    return download;
  }

  private void show(String address) {
    try {
      String svg = Base64.getEncoder().encodeToString(svg(address).getBytes(UTF_8));
      String picture = "data:image/svg+xml;base64," + svg;
      add(new Image(picture, "QR code of " + address));
      download.setHref(picture);
    } catch (WriterException e) {
      setText("This address is too long for a QR code.");
    }
  }

  /** One unit for each module, with the quiet zone around them. */
  static String svg(String text) throws WriterException {
    BitMatrix modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0, HINTS);
    int size = modules.getWidth();
    StringBuilder dark = new StringBuilder();
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        if (modules.get(x, y)) {
          dark.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
        }
      }
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" shape-rendering="crispEdges">\
        <rect width="100%%" height="100%%" fill="#fff"/><path d="%2$s"/></svg>"""
        .formatted(size, dark);
  }
}
