package org.taxlab.classroom;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Ten billion codes, without vowels, which would spell words, and without look-alikes of 0 and 1.
 */
final class JoinCode {
  static final int LENGTH = 7;

  private static final String SIGNS = "23456789BCDFGHJKMNPQRSTVWXZ";
  private static final Pattern FORM = Pattern.compile("[" + SIGNS + "]{" + LENGTH + "}");
  private static final SecureRandom RANDOM = new SecureRandom();

  private JoinCode() {}

  static String next() {
    return RANDOM
        .ints(LENGTH, 0, SIGNS.length())
        .mapToObj(index -> SIGNS.substring(index, index + 1))
        .collect(Collectors.joining());
  }

  static String tidy(String typed) {
    return typed.replaceAll("[\\h-]", "").toUpperCase(Locale.ROOT);
  }

  static boolean isWellFormed(String code) {
    return FORM.matcher(code).matches();
  }
}
