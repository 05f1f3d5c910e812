package org.taxlab.classroom.exercise;

import org.taxlab.model.InvalidInputException;

/**
 * A task in the lecturer's words.
 *
 * @param question may be empty, since the task describes itself
 * @param takeaway shown only once the answer is revealed; may be empty
 */
public record Exercise(String title, String question, String takeaway, Task task) {
  public static final int LONGEST_TITLE = 80;
  public static final int LONGEST_TEXT = 600;

  public Exercise {
    title = title.strip();
    question = question.strip();
    takeaway = takeaway.strip();
    if (title.isEmpty()) {
      throw new InvalidInputException("The title", "empty", "must name the exercise");
    }
    checkLength("The title", title, LONGEST_TITLE);
    checkLength("The question", question, LONGEST_TEXT);
    checkLength("The takeaway", takeaway, LONGEST_TEXT);
  }

  public Exercise afresh() {
    return new Exercise(title, question, takeaway, task.afresh());
  }

  private static void checkLength(String field, String text, int longest) {
    if (text.length() > longest) {
      throw new InvalidInputException(
          field, text.length() + " characters long", "must have at most " + longest);
    }
  }
}
