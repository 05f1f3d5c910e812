package org.taxlab.library;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Audit;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;

/** The experiments of Mayr, Meddah and Tubikanec, and a larger economy of the same kind. */
public final class PaperScenarios {
  private static final double JUMP = 0.1;

  private PaperScenarios() {}

  public static Scenario flow() {
    return example(
        "Trade and tax alone",
        "The paper's economy with no audits and no imitation. Nothing is random: half the people"
            + " evade for ever, and the classes settle at their equilibrium.",
        null,
        null);
  }

  public static Scenario auditsConstant() {
    return example(
        "Audits at a constant rate",
        "Audits come once per unit of time on average, and each makes a tenth of the evaders"
            + " compliant. Evasion dies out quickly.",
        new Audit(Rate.CONSTANT, 1, JUMP),
        null);
  }

  public static Scenario auditsProportional() {
    return example(
        "Audits that follow evasion",
        "Audits grow rarer as evaders do, so the last evaders hold out for a long time.",
        new Audit(Rate.PROPORTIONAL, 1, JUMP),
        null);
  }

  public static Scenario imitationConstant() {
    return example(
        "Imitation at a constant rate",
        "Once per unit of time on average, a tenth of the compliant start to evade. With no audits,"
            + " compliance dies out quickly.",
        null,
        new Imitation(Rate.CONSTANT, 1, JUMP));
  }

  public static Scenario imitationProportional() {
    return example(
        "Imitation that follows compliance",
        "Imitation grows rarer as compliant people do, so compliance fades slowly.",
        null,
        new Imitation(Rate.PROPORTIONAL, 1, JUMP));
  }

  public static Scenario combinedConstant() {
    return example(
        "Audits against imitation at constant rates",
        "Audits and imitation come equally often, whatever people do. Compliance keeps moving"
            + " around one half.",
        new Audit(Rate.CONSTANT, 0.5, JUMP),
        new Imitation(Rate.CONSTANT, 0.5, JUMP));
  }

  public static Scenario combinedMoreImitation() {
    return example(
        "Imitation twice as frequent",
        "Imitation has twice the intensity of audits. Compliance moves around 41%.",
        new Audit(Rate.PROPORTIONAL, 1, JUMP),
        new Imitation(Rate.PROPORTIONAL, 2, JUMP));
  }

  public static Scenario combined() {
    return PaperExample.COMBINED.withSources(
        List.of(
            Source.of(
                Source.Kind.EXAMPLE,
                "The paper's economy: people in three income classes trade, and pay their tax"
                    + " or evade it.",
                "Started from the paper's main example, whose classes have been changed since.",
                "economy.incomes"),
            Source.of(
                Source.Kind.EXAMPLE,
                "Where chance plays a part, the model runs many possible histories, called paths.",
                "")));
  }

  public static Scenario nineClasses() {
    int classes = 9;
    Economy economy =
        new Economy(
            IntStream.range(0, classes).mapToObj(j -> 10.0 * (j + 1)).toList(),
            IntStream.range(0, classes).mapToObj(j -> (80 + 35 * j) / 800.0).toList(),
            List.of(1.0, 0.5, 0.25),
            1);
    Matrix thinningOut =
        Matrix.of(
            IntStream.range(0, classes)
                .mapToDouble(j -> StrictMath.pow(0.68, j))
                .mapToObj(share -> new double[] {share, share, share})
                .toArray(double[][]::new));
    String description =
        "Nine income classes taxed from 10% to 45%, and three sectors that pay all, half or a"
            + " quarter of their tax. Every value is an assumption, chosen to study how evasion"
            + " bears on inequality as Bertotti and Modanese do.";
    return new Scenario(
        "Nine classes",
        "",
        economy,
        thinningOut.times(1 / thinningOut.sum()),
        PaperExample.COMBINED.audit(),
        PaperExample.COMBINED.imitation(),
        List.of(),
        new RunSettings(100, 101, 10_000, 1),
        described("Nine classes", description, "economy"),
        null);
  }

  private static Scenario example(
      String name, String description, @Nullable Audit audit, @Nullable Imitation imitation) {
    return PaperExample.COMBINED
        .withName(name)
        .withAudit(audit)
        .withImitation(imitation)
        .withSources(
            described(
                name,
                description,
                "audit",
                "!audit.cost",
                "imitation",
                "changes",
                "economy",
                "initial"));
  }

  private static List<Source> described(String name, String description, String... about) {
    String otherwise = "Started from the example “" + name + "”, and edited since.";
    return List.of(Source.of(Source.Kind.EXAMPLE, description, otherwise, about));
  }
}
