package org.taxlab.analysis.law;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Response;

/**
 * Nodes on [0, 1]: even ones, the starting share, and the corners of the response curves. A step
 * has a node on each side, so that no jump is ever split across it.
 */
public final class ShareGrid {

  /** How far below a step its lower node lies: beyond rounding, and far within any accuracy. */
  private static final double BELOW_STEP = 4 * Response.ROUNDING;

  private final int cells;
  private final double[] nodes;
  private final Map<Move, JumpKernel> kernels = new HashMap<>();

  private record Move(JumpSize size, double reach, double towards) {}

  public ShareGrid(int cells, double start, List<ShareRules> rules) {
    this.cells = cells;
    TreeSet<Double> chosen = new TreeSet<>(List.of(0.0, 1.0));
    for (ShareRules each : rules) {
      addCorners(each.audit().response(), chosen);
      addCorners(each.imitation().response(), chosen);
    }
    add(Math.max(0, Math.min(1, start)), Response.ROUNDING, chosen);
    for (int i = 1; i < cells; i++) {
      add((double) i / cells, 2 * BELOW_STEP, chosen);
    }
    nodes = chosen.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  /** The number of even cells. */
  public int cells() {
    return cells;
  }

  /** A function's value at each node. */
  public double[] each(DoubleUnaryOperator ofShare) {
    return Arrays.stream(nodes).map(ofShare).toArray();
  }

  /** The last node at or below this share. */
  public int floor(double share) {
    int found = Arrays.binarySearch(nodes, share + Response.ROUNDING);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  /** All the mass at a share that is a node. */
  public double[] certainly(double share) {
    double[] mass = new double[nodes.length];
    mass[floor(share)] = 1;
    return mass;
  }

  public JumpKernel audits(ShareRules rules) {
    return kernel(new Move(rules.audit().effectiveness(), rules.reach(), 1));
  }

  public JumpKernel imitations(ShareRules rules) {
    return kernel(new Move(rules.imitation().strength(), 1, 0));
  }

  private JumpKernel kernel(Move move) {
    return kernels.computeIfAbsent(
        move,
        key -> new JumpKernel(this, SizeMixture.of(key.size(), cells), key.reach(), key.towards()));
  }

  private static void addCorners(Response response, NavigableSet<Double> chosen) {
    double previous = -1;
    for (Response.Point point : response.points()) {
      add(point.share(), Response.ROUNDING, chosen);
      if (point.share() == previous && previous > BELOW_STEP) {
        add(previous - BELOW_STEP, Response.ROUNDING, chosen);
      }
      previous = point.share();
    }
  }

  private static void add(double node, double gap, NavigableSet<Double> chosen) {
    if (chosen.subSet(node - gap, true, node + gap, true).isEmpty()) {
      chosen.add(node);
    }
  }
}
