package org.taxlab.ui.student;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.classroom.Student;
import org.taxlab.classroom.Student.Judged;
import org.taxlab.classroom.exercise.Challenge;
import org.taxlab.classroom.exercise.Control;
import org.taxlab.classroom.exercise.Goal;
import org.taxlab.classroom.exercise.Submission.Work;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.runs.RunBar;

/** The unlocked controls of a goal, and what the last try gave. */
final class GoalPanel extends Div {
  /** The browser names the value under a moving slider, so dragging sends nothing. */
  private static final String NAME_THE_VALUE =
      """
      const texts = $1.split('|');
      const show = () => {
        $0.textContent = texts[this.valueAsNumber];
        this.setAttribute('aria-valuetext', $0.textContent);
      };
      this.addEventListener('input', show);
      this.value = $2;
      show();
      """;

  private final transient Student student;
  private final transient Challenge challenge;
  private final List<RangeInput> sliders = new ArrayList<>();
  private final Paragraph verdict = Parts.status("class-answer");
  private final Refusals refusals = new Refusals();
  private final Chart chart = new Chart();

  GoalPanel(Student student, String id, Goal goal, Work work, RunService runs, ResultCache cache) {
    this.student = student;
    challenge = goal.challenge();
    boolean fresh = work.tries() == 0;
    List<Integer> start = fresh ? goal.start().positions() : work.choices();
    addClassName("stack");
    for (int i = 0; i < start.size(); i++) {
      add(slider(challenge.controls().get(i), "class-control-" + (i + 1), start.get(i)));
    }
    RunBar bar = new RunBar(runs);
    Runnable attempt =
        () ->
            refusals.attempt(
                () ->
                    bar.start(
                        student.judge(
                            id,
                            positions(),
                            (key, run) ->
                                (workers, progress) -> cache.get(key, run, workers, progress)),
                        null,
                        this::handIn));
    add(
        Parts.box(
            "toolbar",
            Parts.button("Try it", "class-try", attempt, ButtonVariant.LUMO_PRIMARY),
            bar),
        refusals,
        verdict,
        chart);
    // An earlier try's chart is not stored, and the start's would not match the sliders.
    chart.setVisible(fresh);
    if (fresh) {
      chart.show(challenge.plot(goal.start()));
      verdict.setText("Before your first try: " + challenge.verdict(goal.start().values()));
    } else {
      verdict.setText(words(work.choices(), work.values()));
    }
  }

  private Div slider(Control control, String id, int position) {
    RangeInput slider = new RangeInput(ValueChangeMode.ON_CHANGE);
    slider.setId(id);
    slider.setMin(0);
    slider.setMax(Control.STEPS);
    slider.setStep(1.0);
    slider.setValue((double) position);
    sliders.add(slider);
    NativeLabel label = new NativeLabel(control.label());
    label.setFor(slider);
    Span value = new Span();
    List<String> texts = IntStream.rangeClosed(0, Control.STEPS).mapToObj(control::textAt).toList();
    slider.getElement().executeJs(NAME_THE_VALUE, value, String.join("|", texts), position);
    return Parts.box("class-control", label, value, slider);
  }

  private List<Integer> positions() {
    return sliders.stream().map(slider -> slider.getValue().intValue()).toList();
  }

  private void handIn(Judged judged) {
    refusals.attempt(
        () -> {
          Work work = student.handIn(judged);
          boolean keepsEarlier = work.done() && !challenge.metBy(judged.trial().values());
          verdict.setText(
              words(judged.trial().positions(), judged.trial().values())
                  + (keepsEarlier ? " Your earlier success still counts." : ""));
          chart.show(challenge.plot(judged.trial()));
          chart.setVisible(true);
        });
  }

  private String words(List<Integer> positions, List<Double> values) {
    return "%s with %s. %s"
        .formatted(
            challenge.metBy(values) ? "Goal met, and saved," : "Missed",
            challenge.settings(positions),
            challenge.verdict(values));
  }
}
