package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import java.util.List;
import org.taxlab.analysis.AuditOptimum;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.jobs.Job;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.form.NumberInput;

/** Asks which audit intensity brings the most net revenue. */
final class OptimumForm implements QuestionForm {
  private static final int USUAL_PATHS = 1000;
  private static final Quantity INTENSITY = Quantity.AUDIT_INTENSITY;

  private final Fields fields;
  private final NumberInput cost;
  private final NumberInput from;
  private final NumberInput to;
  private final NumberInput paths;

  OptimumForm(Fields fields) {
    this.fields = fields;
    Suggestions suggest = new Suggestions(fields);
    ParameterRange range =
        fields.scenario().audit() == null
            ? new ParameterRange(INTENSITY.path(), 0, 10)
            : suggest.search(Parameter.named(fields.scenario(), INTENSITY.path()));
    cost = fields.number("cost", Quantity.AUDIT_COST, suggest.auditCost());
    if (fields.scenario().audit() == null || fields.scenario().audit().cost() == 0) {
      cost.setHelperText(
          Quantity.AUDIT_COST.help()
              + " The scenario gives none, so this starts at about a tenth of the tax collected in one unit of time.");
    }
    from = intensity("from", "Lowest intensity γ", range.from());
    to = intensity("to", "Highest intensity γ", range.to());
    paths = fields.paths(suggest.paths(List.of(range), AuditOptimum.MOST_VALUES, USUAL_PATHS));
  }

  @Override
  public List<Component> components() {
    return List.of(cost, Fields.row(from, to), paths);
  }

  @Override
  public Job<Answer> job() {
    if (fields.scenario().audit() == null) {
      throw new Fields.Rejected(
          "This scenario starts without audits. Pick another, or turn audits on in the workbench.");
    }
    double price = Fields.read(cost);
    ParameterRange range = RangeInput.read(INTENSITY.path(), from, to);
    AuditOptimum search =
        new AuditOptimum(fields.withPaths(paths), price, range.from(), range.to());
    Budget budget = fields.budget();
    return QuestionForm.answering(
        (workers, progress) -> search.run(budget, workers, progress),
        OptimumAnswer::partial,
        OptimumAnswer::finished);
  }

  private NumberInput intensity(String key, String label, double usual) {
    NumberInput field = fields.number(key, INTENSITY, usual);
    field.setLabel(label);
    field.setHelperText(null);
    return field;
  }
}
