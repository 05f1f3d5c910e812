package org.taxlab.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class QrCodeTest {

  private static final int SCALE = 4;

  @Test
  void thePictureDecodesToItsAddressAndKeepsAQuietZone() throws Exception {
    String address = "https://example.org/lab/s/0123456789abcdef0123456789abcdef";
    String svg = QrCode.svg(address);

    int modules = Integer.parseInt(svg.replaceFirst(".*viewBox=\"0 0 (\\d+) .*", "$1"));
    int side = modules * SCALE;
    int[] pixels = new int[side * side];
    Arrays.fill(pixels, 0xffffff);
    for (Matcher square = Pattern.compile("M(\\d+) (\\d+)h1v1h-1z").matcher(svg); square.find(); ) {
      int x = Integer.parseInt(square.group(1));
      int y = Integer.parseInt(square.group(2));
      assertThat(Math.min(x, y)).isGreaterThanOrEqualTo(4);
      assertThat(Math.max(x, y)).isLessThan(modules - 4);
      for (int row = y * SCALE; row < (y + 1) * SCALE; row++) {
        Arrays.fill(pixels, row * side + x * SCALE, row * side + (x + 1) * SCALE, 0);
      }
    }
    var picture = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels)));
    assertThat(new QRCodeReader().decode(picture).getText()).isEqualTo(address);
  }
}
