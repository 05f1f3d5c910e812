package org.taxlab.ui.teach;

import org.taxlab.classroom.Classroom.Posted;
import org.taxlab.classroom.Lecturer;
import org.taxlab.classroom.Stage;
import org.taxlab.classroom.exercise.Contest;

/** Reveals an exercise, but asks first where that would cut games short. */
final class Revealing {
  private Revealing() {}

  static void reveal(Lecturer lecturer, Posted posted) {
    Runnable reveal = () -> lecturer.setStage(posted.id(), Stage.REVEALED);
    int playing =
        posted.exercise().task() instanceof Contest && posted.stage().takesAnswers()
            ? lecturer
                .overview()
                .map(now -> now.tally(posted))
                .map(tally -> tally.answered() - tally.done())
                .orElse(0)
            : 0;
    if (playing == 0) {
      reveal.run();
      return;
    }
    ClassDialog.confirm(
        "Reveal now?",
        (playing == 1 ? "1 game is" : playing + " games are")
            + " still under way. An unfinished game gets no score, and cannot go on.",
        "Reveal",
        reveal);
  }
}
