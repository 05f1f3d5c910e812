package org.taxlab.analysis.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Nelder and Mead's search for a top. It moves angles, whose squared sines stay in the cube. */
final class Climb {
  private static final double LEVEL = 5e-4;
  private static final int MOST_MOVES_PER_AXIS = 80;

  private final ToDoubleFunction<double[]> surface;
  private final double[] start;
  private final int[] free;

  private Climb(ToDoubleFunction<double[]> surface, double[] start, int held) {
    this.surface = surface;
    this.start = start;
    free = IntStream.range(0, start.length).filter(axis -> axis != held).toArray();
  }

  /** The top near the start, with one axis held unless that is -1. */
  static Point from(ToDoubleFunction<double[]> surface, double[] start, int held, double stride) {
    return new Climb(surface, start, held).run(stride);
  }

  private Point run(double stride) {
    double[] origin =
        Arrays.stream(free).mapToDouble(i -> Math.asin(Math.sqrt(start[i]))).toArray();
    List<Point> simplex = new ArrayList<>(List.of(visit(origin)));
    for (int axis = 0; axis < free.length; axis++) {
      double[] corner = origin.clone();
      corner[axis] += stride;
      simplex.add(visit(corner));
    }
    simplex.sort(Point.HIGHEST_FIRST);
    // Corners on either side of a top can be level by chance, so a few moves are always made.
    for (int moves = 0; moves < MOST_MOVES_PER_AXIS * free.length; moves++) {
      if (moves > 2 && !(simplex.get(0).height() - simplex.get(free.length).height() > LEVEL)) {
        break;
      }
      move(simplex);
      simplex.sort(Point.HIGHEST_FIRST);
    }
    return new Point(inCube(simplex.get(0).at()), simplex.get(0).height());
  }

  private void move(List<Point> simplex) {
    int last = free.length;
    Point best = simplex.get(0);
    Point worst = simplex.get(last);
    double[] centre = new double[last];
    Arrays.setAll(
        centre, i -> simplex.stream().limit(last).mapToDouble(p -> p.at()[i]).sum() / last);
    Point mirrored = along(centre, worst, -1);
    if (mirrored.height() > best.height()) {
      Point further = along(centre, worst, -2);
      simplex.set(last, further.height() > mirrored.height() ? further : mirrored);
    } else if (mirrored.height() > simplex.get(last - 1).height()) {
      simplex.set(last, mirrored);
    } else {
      Point nearer = along(centre, worst, mirrored.height() > worst.height() ? -0.5 : 0.5);
      if (nearer.height() > Math.max(worst.height(), mirrored.height())) {
        simplex.set(last, nearer);
      } else {
        for (int i = 1; i <= last; i++) {
          simplex.set(i, along(best.at(), simplex.get(i), 0.5));
        }
      }
    }
  }

  private Point along(double[] from, Point towards, double part) {
    double[] angles = new double[from.length];
    Arrays.setAll(angles, i -> from[i] + part * (towards.at()[i] - from[i]));
    return visit(angles);
  }

  private Point visit(double[] angles) {
    return new Point(angles, surface.applyAsDouble(inCube(angles)));
  }

  private double[] inCube(double[] angles) {
    double[] unit = start.clone();
    for (int i = 0; i < free.length; i++) {
      unit[free[i]] = Math.pow(Math.sin(angles[i]), 2);
    }
    return unit;
  }
}
