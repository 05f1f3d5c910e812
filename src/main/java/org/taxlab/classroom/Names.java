package org.taxlab.classroom;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.taxlab.model.InvalidInputException;

/** Nicknames and the names of classes: visible text on one line. */
public final class Names {
  public static final int LONGEST_NICKNAME = 24;
  public static final int LONGEST_CLASS_NAME = 80;

  /** Controls, changes of direction, and the letters and marks that draw nothing. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Co}\\x{34F}\\x{115F}\\x{1160}\\x{17B4}\\x{17B5}\\x{180B}-\\x{180F}"
              + "\\x{2065}\\x{2800}\\x{FE00}-\\x{FE0F}\\x{FFF0}-\\x{FFFF}\\x{E0000}-\\x{E0FFF}]");

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern TOWERS = Pattern.compile("(\\p{M}{3})\\p{M}+");
  private static final Pattern IGNORED = Pattern.compile("[ \\p{InCombiningDiacriticalMarks}]");

  /** Small Cyrillic and Greek letters, and signs, that pass for a Latin letter in either case. */
  private static final String TWINS = "авекмнорстухѕіјԁԛԝαβεζηικμνορτυχϲ0i1|";

  private static final String LATIN = "abekmhopctyxsljdqwabezhlkmnoptyxcolll";

  private Names() {}

  static String nickname(String typed) {
    return checked("The nickname", typed, LONGEST_NICKNAME);
  }

  static String className(String typed) {
    return checked("The name of the class", typed, LONGEST_CLASS_NAME);
  }

  /** The same for nicknames that differ in case, spaces, accents or letters of the same shape. */
  static String likeness(String nickname) {
    String bare =
        IGNORED.matcher(Normalizer.normalize(nickname, Normalizer.Form.NFD)).replaceAll("");
    StringBuilder likeness = new StringBuilder();
    for (char letter : bare.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).toCharArray()) {
      int twin = TWINS.indexOf(letter);
      likeness.append(twin < 0 ? letter : LATIN.charAt(twin));
    }
    return likeness.toString();
  }

  private static String checked(String field, String typed, int longest) {
    String name = SPACES.matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC)).replaceAll(" ");
    name = SPACES.matcher(INVISIBLE.matcher(name).replaceAll("")).replaceAll(" ").strip();
    name = TOWERS.matcher(name).replaceAll("$1");
    int length = name.codePointCount(0, name.length());
    if (length > longest) {
      throw new InvalidInputException(
          field, length + " characters long", "must have at most " + longest);
    }
    if (likeness(name).isEmpty()) {
      throw new InvalidInputException(field, "empty", "must have a letter, a digit or a sign");
    }
    return name;
  }
}
