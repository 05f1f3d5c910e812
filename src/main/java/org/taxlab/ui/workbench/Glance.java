package org.taxlab.ui.workbench;

import java.util.List;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.Plot;

/** A finished run in the workbench's words and pictures, for a page that is not the workbench. */
@Internal
public final class Glance {

  private final Findings findings;

  Glance(Findings findings) {
    this.findings = findings;
  }

  public String headline() {
    return RunSummary.headlineOf(findings);
  }

  /** What differs from the reference, and what that did; empty if nothing differs. */
  public String effect() {
    return findings.reference().changes().isEmpty()
        ? ""
        : EffectWords.sentence(findings, findings.compliantShare(), false);
  }

  public String basis() {
    return RunSummary.basisOf(findings);
  }

  public List<Scenario> scenariosDrawn() {
    return findings.scenariosDrawn();
  }

  /** Without the equilibrium x*, which only the workbench explains. */
  public Plot trajectory(Series series) {
    return ReferencePlots.trajectory(findings, series, findings.paths(), Double.NaN);
  }

  public Plot complianceDensities() {
    return ReferencePlots.densities(findings, findings.compliantShare(), Double.NaN);
  }
}
