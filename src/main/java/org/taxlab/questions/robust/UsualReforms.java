package org.taxlab.questions.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taxlab.model.Audit;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;

/** Reforms to try at one click. */
public final class UsualReforms {

  private UsualReforms() {}

  /** At least one. */
  public static List<Scenario> of(Scenario baseline) {
    List<Scenario> reforms = new ArrayList<>();
    scaled(baseline, Quantity.AUDIT_INTENSITY, 2, "Twice the audit intensity")
        .ifPresent(reforms::add);
    scaled(baseline, Quantity.AUDIT_EFFECTIVENESS, 1.5, "Audits half again as effective")
        .ifPresent(reforms::add);
    scaled(baseline, Quantity.IMITATION_INTENSITY, 0.5, "Half the imitation")
        .ifPresent(reforms::add);
    Audit audit = baseline.audit();
    if (audit == null || audit.intensity() == 0 || reforms.isEmpty()) {
      Audit started = audit == null ? new Audit(Rate.PROPORTIONAL, 1, 0.1) : audit.withIntensity(1);
      reforms.add(0, baseline.withAudit(started).withName("Audits at intensity 1"));
    }
    return reforms;
  }

  private static Optional<Scenario> scaled(
      Scenario baseline, Quantity quantity, double factor, String name) {
    try {
      Parameter lever = Parameter.named(baseline, quantity.path());
      double value = lever.valueIn(baseline);
      return value == 0
          ? Optional.empty()
          : Optional.of(lever.set(baseline, factor * value).withName(name));
    } catch (InvalidInputException absentOrOutOfRange) {
      return Optional.empty();
    }
  }
}
