package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.Optional;
import org.taxlab.model.Field;
import org.taxlab.model.Quantity;
import org.taxlab.model.Response;
import org.taxlab.model.ResponsePreset;

/** A response curve: presets in plain words, their numbers, and the curve to draw on. */
final class CurveControl extends Div {
  private final String key;
  private final Field field;

  /** The last curve that could be read, which stays drawn while a field is half typed. */
  private Response shown = CurveDraft.FLAT;

  CurveControl(Controls controls, String key, Field field) {
    this.key = key;
    this.field = field;
    RadioButtonGroup<String> picker =
        controls.choice(
            CurveDraft.choiceKey(key),
            field.label() + " to compliance",
            CurveDraft.choices(key),
            name -> name,
            draft -> in(draft).suggest(shown));
    picker.setItemLabelGenerator(CurveControl::words);
    picker.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    controls.onRefresh(
        draft ->
            DraftReader.curveAt(draft, key)
                .ifPresent(curve -> shown = curve.points().isEmpty() ? CurveDraft.FLAT : curve));
    addClassName("form-curve");
    add(
        picker,
        controls.region(draft -> in(draft).preset(), this::numbers),
        controls.when(draft -> !in(draft).choice().equals(CurveDraft.NONE), this::drawing),
        controls.when(draft -> in(draft).choice().equals(CurveDraft.OWN), this::exactEntry));
  }

  private static String words(String choice) {
    if (choice.equals(CurveDraft.NONE) || choice.equals(CurveDraft.OWN)) {
      return choice.equals(CurveDraft.NONE) ? "None" : "My own curve";
    }
    return switch (ResponsePreset.valueOf(choice)) {
      case AUDIT_STEP -> "Audit harder when compliance is below…";
      case AUDIT_SLOPE -> "Ease off gradually as compliance rises";
      case IMITATION_SLOPE -> "Evasion spreads less once most people comply";
      case IMITATION_STEP -> "Evasion spreads less above a sharp threshold";
    };
  }

  private Component numbers(Controls controls, Optional<ResponsePreset> chosen) {
    Div numbers = new Div();
    chosen.ifPresent(
        preset -> {
          String lower = "Share of the full rate from there on";
          List<String> labels =
              preset.isStep()
                  ? List.of("Full rate when compliance is below", lower)
                  : List.of(
                      "Full rate up to a compliance of", "Falls until a compliance of", lower);
          for (int i = 0; i < labels.size(); i++) {
            Quantity number = preset.quantities().get(i);
            NumberInput input = controls.number(ResponsePreset.pathOf(key, number), number);
            input.setLabel(labels.get(i));
            input.setHelperText(null);
            numbers.add(input);
          }
        });
    return numbers;
  }

  private Component drawing(Controls controls) {
    CurveEditor editor =
        new CurveEditor(
            field.label(), curve -> controls.state().edit(draft -> enter(in(draft), curve)));
    editor.setId(Keys.elementId(key + ".curve"));
    controls.onRefresh(draft -> editor.show(shown, in(draft).preset().isPresent()));
    boolean audits = ResponsePreset.forPath(key).contains(ResponsePreset.AUDIT_STEP);
    editor.setClassName(audits ? "curve-of-audits" : "curve-of-imitation");
    return new Div(
        Controls.help(
            audits
                ? "A curve only lowers the rate that γ sets. To audit more than before, raise γ too."
                : "A curve only lowers the rate that η sets."),
        editor);
  }

  /** An own curve that happens to look like a preset stays the user's own. */
  private static void enter(CurveDraft entries, Response curve) {
    if (entries.preset().isPresent()) {
      entries.write(curve);
    } else {
      entries.writeOwn(curve);
    }
  }

  private Component exactEntry(Controls controls) {
    return new Fold(
        controls,
        "Type the points",
        draft -> "",
        inner -> {
          TextArea points = new TextArea("Points, as compliant share: factor");
          points.setHelperText(field.help());
          inner.words(key, points);
          return points;
        },
        key);
  }

  private CurveDraft in(Draft draft) {
    return new CurveDraft(draft, key);
  }
}
