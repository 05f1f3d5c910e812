package org.taxlab.questions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.taxlab.analysis.Comparison;

/** A kind of question. Each has one instance, which the catalogue lists. */
public interface QuestionType {

  /** The name of its command, and of the question in a file. */
  String name();

  /** What it gives, in a sentence. */
  String help();

  /** Its own options, and {@link Options#PATHS} and {@link Options#SEED} if it draws paths. */
  List<Option> options();

  /** Refuses a question that cannot be asked as it stands, without simulating anything. */
  Computation prepare(Question question);

  /** Whether it sets reforms against the scenario. */
  default boolean takesReforms() {
    return false;
  }

  /** How many reforms it takes at most, if it takes any. */
  default int mostReforms() {
    return Comparison.MAX_REFORMS;
  }

  /** Whether it sets the scenario against an observed history. */
  default boolean takesObservations() {
    return false;
  }

  /** The most of the scenario's paths that it takes, unless an option asks for more. */
  default int usualPaths() {
    return Integer.MAX_VALUE;
  }

  /** What can be turned down to fit a budget, with what costs the answer least coming first. */
  default List<Dial> dials() {
    return List.of(Dial.PATHS, Dial.HORIZON);
  }

  /** The ways in which Explore offers it; none if it has a screen of its own. */
  default List<Offer> offers() {
    return List.of(new Offer(name(), Aim.MORE, name(), help(), suggest -> List.of()));
  }

  /** The offer under which a question with these options opens. */
  default Optional<Offer> offerFor(Options options) {
    return offers().stream().filter(offer -> offer.suits().test(options)).findFirst();
  }

  /** Every option that a question of this kind may hold. */
  default List<Option> allOptions() {
    return Stream.concat(options().stream(), Options.OF_DELIVERY.stream()).toList();
  }
}
