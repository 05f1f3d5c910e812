package org.taxlab.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages valid input at random, mostly in ways that leave enough of it to get past the door. */
final class Mutator {
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+");
  private static final int LONGEST = 200_000;

  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0.0",
          "1",
          "-1",
          "2",
          "0.5",
          "100",
          "1e-9",
          "1.0000000001e-9",
          "1e15",
          "1e308",
          "4.9e-324",
          "1e999",
          "1e-999",
          "1e999999999",
          "2147483648",
          "9223372036854775808",
          "1,234",
          "1.234",
          "1/0",
          "1/3",
          "50%",
          "NaN",
          "0.30000000000000004",
          "9".repeat(90));

  private static final List<String> WORDS =
      List.of(
          "",
          " ",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          "\\",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          ":",
          "%",
          "/",
          "(",
          "$",
          "-",
          "e",
          "'",
          "null",
          "true",
          "\0",
          "\uFEFF",
          "\u00a0",
          "\ud800",
          "😀",
          "٣",
          "İ",
          "=1+1",
          "sep=;\n",
          "Total",
          "Top 1%",
          "1-5%",
          "income",
          "total income",
          "millions",
          "tax",
          "rate (%)",
          "share",
          "<",
          "&",
          "XFD1048576",
          "Under 20k",
          "All",
          "Q1",
          "(1)",
          "2031",
          "in thousands",
          " / ",
          " table:number-columns-repeated=\"999999999\" ",
          " table:number-rows-repeated=\"1048576\" ",
          "ZZZZZZ1",
          "<v>",
          "</row>",
          "inlineStr",
          "str",
          "<f t=\"shared\" si=\"0\"/>");

  private final SplittableRandom random;

  Mutator(SplittableRandom random) {
    this.random = random;
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  String text(String valid) {
    String text = valid;
    do {
      text = edit(text);
    } while (oneIn(2) && text.length() < LONGEST);
    return text;
  }

  /** Encodes the text, and now and then damages the bytes as well. */
  byte[] file(String text) {
    byte[] bytes = text.getBytes(oneIn(10) ? UTF_16 : UTF_8);
    return oneIn(10) ? bytes(bytes) : bytes;
  }

  byte[] bytes(byte[] valid) {
    byte[] bytes = Arrays.copyOf(valid, oneIn(4) ? random.nextInt(valid.length + 1) : valid.length);
    for (int flips = random.nextInt(1, 5); flips > 0 && bytes.length > 0; flips--) {
      bytes[random.nextInt(bytes.length)] = (byte) (oneIn(3) ? 0xff : random.nextInt(256));
    }
    return bytes;
  }

  private String edit(String text) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(oneIn(2) ? 4 : 80));
    String piece = text.substring(from, to);
    return switch (random.nextInt(10)) {
      case 0 -> splice(text, from, to, "");
      case 1 -> splice(text, from, from, pick(WORDS));
      case 2 -> splice(text, from, to, piece.repeat(oneIn(10) ? 2000 : 2));
      case 3 -> splice(text, from, from, pick(WORDS).repeat(oneIn(10) ? 20_000 : 3));
      case 4 -> piece.isEmpty() ? text : text.replace(piece, pick(WORDS));
      case 5 -> replaceToken(text, pick(WORDS));
      default -> replaceToken(text, pick(NUMBERS));
    };
  }

  private String replaceToken(String text, String replacement) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    if (tokens.isEmpty()) {
      return replacement;
    }
    MatchResult token = pick(tokens);
    return splice(text, token.start(), token.end(), replacement);
  }

  private static String splice(String text, int from, int to, String replacement) {
    return text.substring(0, from) + replacement + text.substring(to);
  }
}
