package org.taxlab.questions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.taxlab.model.Scenario;

/**
 * A way in which Explore offers a kind of question.
 *
 * @param id names it in element ids and in the browser's storage
 * @param prompts the options that the form shows, in order; the others are folded away, empty
 * @param suits whether a question with these options belongs under this title
 * @param obstacle what to do instead, for a scenario that cannot be asked this
 */
public record Offer(
    String id,
    Aim aim,
    String title,
    String wording,
    Function<Suggestions, List<Prompt>> prompts,
    Predicate<Options> suits,
    Function<Scenario, Optional<String>> obstacle) {

  public Offer(
      String id,
      Aim aim,
      String title,
      String wording,
      Function<Suggestions, List<Prompt>> prompts) {
    this(id, aim, title, wording, prompts, options -> true, scenario -> Optional.empty());
  }

  public Offer suiting(Predicate<Options> these) {
    return new Offer(id, aim, title, wording, prompts, these, obstacle);
  }

  public Offer needing(Predicate<Scenario> need, String advice) {
    return new Offer(
        id,
        aim,
        title,
        wording,
        prompts,
        suits,
        scenario -> need.test(scenario) ? Optional.empty() : Optional.of(advice));
  }
}
