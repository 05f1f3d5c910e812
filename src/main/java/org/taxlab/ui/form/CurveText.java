package org.taxlab.ui.form;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.taxlab.io.NumberText;
import org.taxlab.model.Response;

/** A response curve as a draft keeps it: "0: 1; 0.45: 1; 0.65: 0.08; 1: 0.08". */
final class CurveText {

  private CurveText() {}

  static String write(Response response) {
    return response.points().stream()
        .map(point -> NumberText.format(point.share()) + ": " + NumberText.format(point.factor()))
        .collect(Collectors.joining("; "));
  }

  /** Throws {@link NumberFormatException} with the rule that the text breaks. */
  static Response read(String text) {
    return new Response(
        Arrays.stream(text.split(";", -1))
            .filter(point -> !point.isBlank())
            .map(CurveText::point)
            .toList());
  }

  private static Response.Point point(String text) {
    String[] pair = text.split(":", -1);
    if (pair.length != 2) {
      throw new NumberFormatException(
          "must list points as share: factor, such as 0: 1; 50%: 1; 100%: 0.2");
    }
    return new Response.Point(NumberText.parse(pair[0]), NumberText.parse(pair[1]));
  }
}
