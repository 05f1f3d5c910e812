package org.taxlab.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Valid scenarios that lean toward the edges: fast flows, uneven gaps, empty groups, 0s and 1s. */
public final class RandomScenarios {
  private final SplittableRandom random;
  private final SplittableRandom curves;

  public RandomScenarios(long seed) {
    random = new SplittableRandom(seed);
    curves = new SplittableRandom(~seed);
  }

  /** Standard, row-scaled or free payment probabilities, a third of the time each. */
  public Economy economy(int mostClasses, int mostSectors) {
    int n = random.nextInt(2, mostClasses + 1);
    int m = random.nextInt(1, mostSectors + 1);
    List<Double> incomes = new ArrayList<>(List.of(Math.exp(random.nextDouble(-1, 5))));
    double unevenness = random.nextBoolean() ? 0.01 : 4;
    double smallestGap = Double.POSITIVE_INFINITY;
    for (int j = 1; j < n; j++) {
      double gap = Math.exp(random.nextDouble(unevenness));
      smallestGap = Math.min(smallestGap, gap);
      incomes.add(incomes.get(j - 1) + gap);
    }
    double transaction = smallestGap * (random.nextBoolean() ? 1 : random.nextDouble(0.02, 1));
    Economy standard = new Economy(incomes, shares(n), shares(m), transaction);
    int kind = random.nextInt(3);
    if (kind == 0) {
      return standard;
    }
    double[][] p = standard.payments().toArray();
    for (int h = 1; h < n; h++) {
      double scale = random.nextDouble(0.05, 1);
      for (int l = 0; l < n - 1; l++) {
        double most = l == 0 || h == n - 1 ? 1 : 0.5;
        p[h][l] = kind == 1 ? scale * p[h][l] : most * random.nextDouble(0.02, 1);
      }
    }
    return standard.withPaymentProbabilities(Matrix.of(p));
  }

  public Matrix state(Economy economy) {
    double[][] x = new double[economy.classes()][economy.sectors()];
    double filled = random.nextBoolean() ? 1 : 0.25;
    for (double[] row : x) {
      for (int a = 0; a < row.length; a++) {
        row[a] = random.nextDouble() < filled ? random.nextDouble() : 0;
      }
    }
    x[random.nextInt(x.length)][random.nextInt(economy.sectors())] += 0.1;
    Matrix state = Matrix.of(x);
    return state.times(1 / state.sum());
  }

  /** With every lever in use now and then. */
  public Scenario scenario(int mostClasses, int mostSectors) {
    Economy economy = economy(mostClasses, mostSectors);
    double horizon = Math.exp(random.nextDouble(0, 5));
    List<Change> changes = new ArrayList<>();
    while (random.nextInt(3) == 0) {
      changes.add(
          new Change(
              horizon * share(),
              random.nextBoolean() ? audit(economy) : null,
              random.nextBoolean() ? imitation() : null,
              random.nextBoolean() ? shares(economy.classes()) : List.of()));
    }
    int samples = random.nextBoolean() ? 2 : random.nextInt(2, 80);
    return new Scenario(
        "random",
        "",
        economy,
        state(economy),
        audit(economy),
        imitation(),
        changes,
        new RunSettings(horizon, samples, 20, random.nextLong()));
  }

  /** The same dynamics, with accounts and audits that recover tax. */
  public Scenario withAccounts(Scenario scenario) {
    return scenario
        .withAccounts(new Accounts("", random.nextDouble(1, 100), null, share() * share()))
        .withAudit(scenario.audit().withRecovery(5 * share(), share()));
  }

  private Audit audit(Economy economy) {
    List<Double> weights = random.nextInt(3) == 0 ? shares(economy.classes()) : List.of();
    return new Audit(rate(), intensity(), size(), weights, share(), response(curves));
  }

  private Imitation imitation() {
    return new Imitation(rate(), intensity(), size(), response(curves));
  }

  /** None half of the time, and else a step, a slope or free points, with factors of 0 and 1. */
  public static Response response(RandomGenerator random) {
    DoubleSupplier factor = () -> Math.max(0, Math.min(1, random.nextDouble(-0.3, 1.2)));
    double[] shares = random.doubles(random.nextInt(2, 9), 0.05, 0.95).sorted().toArray();
    List<Response.Point> points = new ArrayList<>();
    DoubleStream.concat(DoubleStream.of(0, 1), Arrays.stream(shares))
        .sorted()
        .forEach(share -> points.add(new Response.Point(share, factor.getAsDouble())));
    return switch (random.nextInt(6)) {
      case 0 -> ResponsePreset.AUDIT_STEP.curve("", List.of(shares[0], factor.getAsDouble()));
      case 1 ->
          ResponsePreset.AUDIT_SLOPE.curve("", List.of(shares[0], shares[1], factor.getAsDouble()));
      case 2 -> new Response(points);
      default -> Response.NONE;
    };
  }

  private Rate rate() {
    return random.nextBoolean() ? Rate.CONSTANT : Rate.PROPORTIONAL;
  }

  private double intensity() {
    return random.nextInt(6) == 0 ? 0 : Math.exp(random.nextDouble(-4, 1.5));
  }

  private JumpSize size() {
    return switch (random.nextInt(4)) {
      case 0 -> new JumpSize.Uniform(0, share());
      case 1 ->
          new JumpSize.Beta(Math.exp(random.nextDouble(-6, 3)), Math.exp(random.nextDouble(-6, 3)));
      default -> new JumpSize.Fixed(share());
    };
  }

  private List<Double> shares(int count) {
    return DoubleStream.generate(this::share).limit(count).boxed().toList();
  }

  private double share() {
    return Math.max(0, Math.min(1, random.nextDouble(-0.2, 1.2)));
  }
}
