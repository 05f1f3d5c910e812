package org.taxlab.simulation;

import org.taxlab.model.Audit;

/**
 * The audits and imitations of one path: when the next is due, and what they have done so far.
 *
 * <p>The flow keeps each sector's total, so both rates are constant between events and a waiting
 * time is exactly exponential. With a {@code candidateRate}, events are instead thinned from a
 * Poisson stream of that rate: audits are accepted from the bottom of each candidate's uniform
 * number and imitations from the top, so that scenarios sharing the stream share most events.
 */
final class PathEvents {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final PathRandomness random;
  private final double candidateRate;
  private final LaneEconomy economy;
  private EventRules rules;
  private double regimeEnd;

  private double compliant;
  private double evading;
  private double auditCost;
  private double audits;
  private double imitations;

  private long candidate;
  private double candidateTime;
  private double candidateMark;
  private double dueTime = NEVER;
  private int auditsDue;

  PathEvents(Plan plan, int path, EventRules first) {
    random = new PathRandomness(plan.scenario.run().seed(), path);
    candidateRate = plan.candidateRate;
    economy = plan.economy;
    rules = first;
    compliant = plan.initialCompliant;
    evading = plan.initialEvading;
    if (candidateRate > 0) {
      nextCandidate();
    }
  }

  /** Continues under new rules. Waiting times have no memory, so they may be drawn afresh. */
  void enter(EventRules next, double start, double end) {
    boolean sameRates = start > 0 && next.sameAs(rules);
    rules = next;
    regimeEnd = end;
    if (candidateRate > 0) {
      thin();
    } else if (!sameRates) {
      draw(start);
    }
  }

  /** The time of the next event; possibly beyond the regime's end, or infinite. */
  double dueTime() {
    return dueTime;
  }

  EventKind dueKind() {
    return auditsDue == 1 ? EventKind.AUDIT : EventKind.IMITATION;
  }

  /** 1 if the next event is an audit, else 0: {@link #dueKind} for code that must not branch. */
  int auditsDue() {
    return auditsDue;
  }

  /**
   * Lets the due event happen to lane {@code lane} of {@code x}, and schedules the next.
   *
   * @return the share of people that it moves; the caller moves them
   */
  double fire(double[][] x, int lane) {
    double size = auditsDue == 1 ? audit(x, lane) : imitate();
    if (candidateRate > 0) {
      nextCandidate();
      thin();
    } else {
      candidate++;
      draw(dueTime);
    }
    return size;
  }

  double compliantShare() {
    return compliant;
  }

  double auditCost() {
    return auditCost;
  }

  double audits() {
    return audits;
  }

  double imitations() {
    return imitations;
  }

  private double audit(double[][] x, int lane) {
    Audit audit = rules.audit;
    double size = random.size(audit.effectiveness(), candidate);
    audits++;
    if (!rules.targeted) {
      double caught = size * evading;
      compliant += caught;
      evading -= caught;
      auditCost += audit.cost();
    } else {
      auditByClass(audit, size, x, lane);
    }
    return size;
  }

  private void auditByClass(Audit audit, double size, double[][] x, int lane) {
    evading = 0;
    for (int j = 0; j < economy.classes; j++) {
      double evaders = 0;
      for (int a = 1; a < economy.sectors; a++) {
        evaders += Math.max(0, x[economy.row(j, a)][lane]);
      }
      double caught = audit.weight(j) * size * evaders;
      compliant += caught;
      evading += evaders - caught;
      auditCost += audit.cost() * audit.weight(j) * (x[economy.row(j, 0)][lane] + evaders);
    }
  }

  private double imitate() {
    double size = random.size(rules.imitation.strength(), candidate);
    imitations++;
    if (economy.sectors > 1) {
      double tempted = size * compliant;
      compliant -= tempted;
      evading += tempted;
    }
    return size;
  }

  private void draw(double now) {
    double auditRate = rules.auditRate(evading);
    double total = auditRate + rules.imitationRate(compliant);
    dueTime = total > 0 ? now + random.exponential() / total : NEVER;
    auditsDue = Lanes.isBelow(random.uniform() * total, auditRate);
  }

  private void thin() {
    double auditBelow = rules.auditRate(evading);
    double imitationFrom = candidateRate - rules.imitationRate(compliant);
    for (; candidateTime < regimeEnd; nextCandidate()) {
      if (candidateMark < auditBelow || candidateMark >= imitationFrom) {
        dueTime = candidateTime;
        auditsDue = Lanes.isBelow(candidateMark, auditBelow);
        return;
      }
    }
    dueTime = NEVER;
  }

  private void nextCandidate() {
    candidate++;
    candidateTime += random.exponential() / candidateRate;
    candidateMark = random.uniform() * candidateRate;
  }
}
