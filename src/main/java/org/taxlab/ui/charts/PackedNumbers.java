package org.taxlab.ui.charts;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.stream.LongStream;

/**
 * Numbers as they travel to the browser: whole multiples of a power of ten, each given as the step
 * from the one before, which takes under two letters a value. {@code frontend/src/charts/spec.ts}
 * reads them back.
 *
 * @param text the exponent, the count, and the steps, of which the last repeats up to the count.
 *     Each is a code: 0 for an undefined value, then 0, −1, 1, −2 and so on. A code is written in
 *     base 32 from its lowest digit, and all digits but its last come from the alphabet's second
 *     half.
 */
record PackedNumbers(@JsonValue String text) {

  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  private static final byte[] LETTERS = ALPHABET.getBytes(US_ASCII);
  private static final int BASE = 32;
  private static final int LONGEST_CODE = 9;
  private static final long UNDEFINED = 0;

  /** A long column is a curve, for which 1/1000 of its range is finer than a pixel. */
  private static final int CURVE_DIGITS = 4;

  /** A short column is a table, which people read to more digits. */
  private static final int TABLE_DIGITS = 7;

  private static final int LONGEST_TABLE = 32;

  /** Keeps the multiples exact in JavaScript's numbers. */
  private static final int MOST_DIGITS = 12;

  private static final int LEAST_EXPONENT = -300;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  PackedNumbers {}

  static PackedNumbers of(double... values) {
    return rounded(values, values.length <= LONGEST_TABLE ? TABLE_DIGITS : CURVE_DIGITS);
  }

  /** For values that are read one by one, however many there are. */
  static PackedNumbers precise(double[] values) {
    return rounded(values, TABLE_DIGITS);
  }

  /** The numbers again, with NaN where one is undefined. */
  double[] values() {
    long[] codes = codes();
    long exponent = numberOf(codes[0]);
    double[] values = new double[(int) numberOf(codes[1])];
    double scale = Math.pow(10, (double) Math.abs(exponent));
    long multiple = 0;
    for (int i = 0; i < values.length; i++) {
      long step = codes[Math.min(2 + i, codes.length - 1)];
      multiple += step == UNDEFINED ? 0 : numberOf(step);
      values[i] =
          step == UNDEFINED ? Double.NaN : exponent < 0 ? multiple / scale : multiple * scale;
    }
    return values;
  }

  private long[] codes() {
    LongStream.Builder codes = LongStream.builder();
    long code = 0;
    long weight = 1;
    for (int i = 0; i < text.length(); i++) {
      int digit = ALPHABET.indexOf(text.charAt(i));
      code += digit % BASE * weight;
      weight *= BASE;
      if (digit < BASE) {
        codes.add(code);
        code = 0;
        weight = 1;
      }
    }
    return codes.build().toArray();
  }

  private static PackedNumbers rounded(double[] values, int digits) {
    int exponent = exponent(values, digits);
    double unit = Math.pow(10, exponent);
    byte[] text = new byte[LONGEST_CODE * (values.length + 2)];
    int end = write(codeOf(values.length), text, write(codeOf(exponent), text, 0));
    int endWithoutRepeats = end;
    long previous = 0;
    long lastStep = -1;
    for (double value : values) {
      long step = UNDEFINED;
      if (Double.isFinite(value)) {
        long multiple = Math.round(value / unit);
        step = codeOf(multiple - previous);
        previous = multiple;
      }
      end = write(step, text, end);
      endWithoutRepeats = step == lastStep ? endWithoutRepeats : end;
      lastStep = step;
    }
    return new PackedNumbers(new String(text, 0, endWithoutRepeats, US_ASCII));
  }

  /** Returns the position after the code. */
  private static int write(long code, byte[] text, int position) {
    for (; code >= BASE; code >>= 5) {
      text[position++] = LETTERS[BASE + (int) (code & (BASE - 1))];
    }
    text[position] = LETTERS[(int) code];
    return position + 1;
  }

  private static long codeOf(long number) {
    return number < 0 ? -2 * number : 2 * number + 1;
  }

  private static long numberOf(long code) {
    return code % 2 == 0 ? -code / 2 : code / 2;
  }

  private static int exponent(double[] values, int digits) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (Double.isFinite(value)) {
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
      }
    }
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    if (least > greatest || size == 0) {
      return 0;
    }
    double range = Math.min(greatest - least, size);
    int wanted = range > 0 ? magnitude(range) - digits : magnitude(size) - TABLE_DIGITS;
    return Math.max(LEAST_EXPONENT, Math.max(wanted, magnitude(size) - MOST_DIGITS));
  }

  private static int magnitude(double value) {
    return (int) Math.ceil(Math.log10(value));
  }
}
