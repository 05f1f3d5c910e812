package org.taxlab.ui.play;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import org.taxlab.classroom.game.Game;
import org.taxlab.classroom.game.Level;
import org.taxlab.classroom.game.Verdict;
import org.taxlab.io.NumberText;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.shell.DataTable;

/** What follows the last chart: skill and luck, the three scores, and the level's lesson. */
final class Debriefing extends Div {

  Debriefing(Level level, Verdict verdict) {
    addClassNames("stack", "play-debriefing");
    Paragraph skill = paragraph("Skill or luck?", verdict.skillAndLuck());
    skill.setId("play-verdict");
    if (level.isMoney()) {
      Chart treasury = new Chart();
      treasury.show(GamePlots.treasuries(verdict));
      add(treasury);
    }
    add(
        paragraph(
            "The best rule",
            "is the way of playing with the highest average score. It has your budget and your choices, and like you cannot see what is coming."),
        scores(level, verdict),
        skill,
        paragraph("The lesson.", (level.lesson() + " " + verdict.costliest()).strip()));
    Paragraph fairness =
        new Paragraph(
            "Each of your choices is set against the best one in your position, by the score that could be expected then.");
    add(new Details("Round by round", fairness, rounds(level, verdict)));
  }

  private static Paragraph paragraph(String lead, String text) {
    Span strong = new Span(lead + " ");
    strong.addClassName("play-lead");
    return new Paragraph(strong, new Span(text));
  }

  private static DataTable scores(Level level, Verdict verdict) {
    return new DataTable(level.scoreName(), "Player", "This\u00a0game", "On\u00a0average")
        .addRow(GamePlots.YOU, level.word(verdict.player().score()), "–")
        .addRow(
            GamePlots.STEADY + " (" + Game.STEADY + "\u00a0a\u00a0round)",
            level.word(verdict.steady().score()),
            level.word(verdict.averageOfSteady()))
        .addRow(
            GamePlots.BEST,
            level.word(verdict.best().score()),
            level.word(verdict.averageOfBest()));
  }

  private static Div rounds(Level level, Verdict verdict) {
    DataTable table =
        new DataTable(
            "Your choices",
            "Round",
            "Complying before",
            "You ordered",
            "Best choice",
            "Cost to you");
    for (Verdict.Decision decision : verdict.decisions()) {
      table.addRow(
          Integer.toString(decision.round()),
          NumberText.percent(decision.share(), 0),
          Integer.toString(decision.ordered()),
          Integer.toString(decision.best()),
          decision.ordered() == decision.best() ? "–" : level.wordGap(decision.loss()));
    }
    String own = verdict.best().game().movesText().replace(" ", ", ");
    return new Div(table, new Paragraph("In its own game, the best rule ordered " + own + "."));
  }
}
