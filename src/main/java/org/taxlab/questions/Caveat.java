package org.taxlab.questions;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A warning that belongs to an answer.
 *
 * @param option the option that the text advises to change, if it does
 */
public record Caveat(String text, @Nullable Option option) {

  public Caveat(String text) {
    this(text, null);
  }

  public static List<Caveat> all(List<String> texts) {
    return texts.stream().map(Caveat::new).toList();
  }
}
