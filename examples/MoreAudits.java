import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Audit;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** What doubling the audit intensity does to compliance. Run it from the project's folder. */
public class MoreAudits {
  public static void main(String[] args) throws IOException {
    Scenario baseline = ScenarioJson.read(Files.readAllBytes(Path.of("examples/combined.json")));
    Audit audit = Objects.requireNonNull(baseline.audit());
    Scenario reform = baseline.withAudit(audit.withIntensity(2 * audit.intensity()));
    Series compliance = Series.named(baseline.economy(), "series", Series.COMPLIANT_SHARE);

    try (Workers workers = Workers.threads(2)) {
      Comparison comparison = Comparison.of(baseline, List.of(reform));
      Effect effect =
          ComparisonResult.run(comparison, Budget.COMMAND_LINE, workers, ProgressListener.none())
              .atHorizon(1, compliance);
      System.out.printf(
          Locale.ROOT, "%.4f (95%%: %.4f to %.4f)%n", effect.difference(), effect.low(), effect.high());
    }
  }
}
