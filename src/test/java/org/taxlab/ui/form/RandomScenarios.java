package org.taxlab.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.Rate;
import org.taxlab.model.Response;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** Valid scenarios with awkward numbers, in which each optional part is present half the time. */
public final class RandomScenarios {
  private final Random random;
  private final Random curves;
  private final int classes;

  private RandomScenarios(long seed, int classes) {
    this.random = new Random(seed);
    this.curves = new Random(~seed);
    this.classes = classes;
  }

  public static Scenario of(long seed, int classes, int sectors) {
    return new RandomScenarios(seed, classes).scenario(sectors);
  }

  private Scenario scenario(int sectors) {
    Matrix weights = table(sectors);
    List<Change> changes = IntStream.range(0, random.nextInt(4)).mapToObj(i -> change()).toList();
    double horizon = 1 + 100 * random.nextDouble();
    RunSettings run =
        new RunSettings(
            horizon,
            2 + random.nextInt(50),
            1 + random.nextInt(5000),
            random.nextLong(),
            shares(random.nextInt(4)).stream().map(share -> share * horizon).toList(),
            random.nextBoolean() ? Method.EXACT : Method.PAPER,
            0.001 + random.nextDouble() / 100);
    return new Scenario(
        " <b>=1+1</b> ",
        "two\r\nlines",
        economy(sectors),
        weights.times(1 / weights.sum()),
        audit(),
        imitation(),
        changes,
        run);
  }

  private Economy economy(int sectors) {
    double unit = Math.pow(10, random.nextInt(12) - 4);
    List<Double> incomes = new ArrayList<>(List.of(unit * (1 + random.nextDouble())));
    while (incomes.size() < classes) {
      incomes.add(incomes.get(incomes.size() - 1) + unit * (1 + 3 * random.nextDouble()));
    }
    return new Economy(
        incomes,
        shares(classes),
        shares(sectors),
        unit,
        random.nextBoolean() ? payments() : null,
        names(classes),
        names(sectors));
  }

  private Matrix payments() {
    double[][] p = new double[classes][classes];
    for (int payer = 1; payer < classes; payer++) {
      for (int receiver = 0; receiver < classes - 1; receiver++) {
        p[payer][receiver] = random.nextDouble() * (payer == classes - 1 ? 1 : 0.5);
      }
    }
    return Matrix.of(p);
  }

  private Change change() {
    double at = 120 * random.nextDouble();
    return new Change(
        at,
        audit(),
        imitation(),
        optionalPerClass(),
        random.nextBoolean() ? Change.NEVER : at + 1 + random.nextDouble(),
        random.nextBoolean()
            ? Map.of()
            : Map.of("audit.intensity", 2 * random.nextDouble(), "economy.taxRates[2]", 1.0 / 3));
  }

  private Audit audit() {
    return random.nextBoolean()
        ? new Audit(
                rate(), 3 * random.nextDouble(), size(), optionalPerClass(), random.nextDouble())
            .withResponse(response())
        : null;
  }

  private Imitation imitation() {
    return random.nextBoolean()
        ? new Imitation(rate(), 3 * random.nextDouble(), size(), response())
        : null;
  }

  private Response response() {
    return org.taxlab.model.RandomScenarios.response(curves);
  }

  private Rate rate() {
    return random.nextBoolean() ? Rate.CONSTANT : Rate.PROPORTIONAL;
  }

  private JumpSize size() {
    double share = random.nextDouble();
    return switch (random.nextInt(3)) {
      case 0 -> new JumpSize.Fixed(share);
      case 1 -> new JumpSize.Uniform(share / 3, share);
      default -> new JumpSize.Beta(1 + share, 30 * share + 1);
    };
  }

  private List<String> names(int count) {
    return random.nextBoolean()
        ? List.of()
        : IntStream.range(0, count).mapToObj(i -> random.nextBoolean() ? "" : "№ " + i).toList();
  }

  private List<Double> optionalPerClass() {
    return random.nextBoolean() ? shares(classes) : List.of();
  }

  private List<Double> shares(int count) {
    return random.doubles(count).boxed().toList();
  }

  private Matrix table(int columns) {
    return Matrix.of(
        IntStream.range(0, classes)
            .mapToObj(j -> random.doubles(columns).toArray())
            .toArray(double[][]::new));
  }
}
