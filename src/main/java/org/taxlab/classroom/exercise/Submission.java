package org.taxlab.classroom.exercise;

import java.time.Instant;
import java.util.List;

/** A student's answer to one exercise. */
public record Submission(String nickname, Work work, Instant at) {
  /**
   * What was handed in.
   *
   * @param choices the positions of a goal's controls, or the moves of a game
   * @param values the guess, the value of each of a goal's targets, or a finished game's score
   * @param done whether the goal is met or the game is over; always true of a guess
   */
  public record Work(List<Integer> choices, List<Double> values, boolean done, int tries) {
    public static final Work NONE = new Work(List.of(), List.of(), false, 0);

    public Work {
      choices = List.copyOf(choices);
      values = List.copyOf(values);
    }

    public double value() {
      return values.get(0);
    }
  }
}
