package org.taxlab.simulation.kernel;

import org.taxlab.model.Audit;

/**
 * The audits and imitations of one path: when the next is due, and what they have done so far.
 *
 * <p>The flow keeps each sector's total, so both rates are constant between events and a waiting
 * time is exactly exponential. With a {@code candidateRate}, events are instead thinned from a
 * Poisson stream of that rate: audits are accepted from the bottom of each candidate's uniform
 * number and imitations from the top, so that scenarios sharing the stream share most events.
 */
public final class PathEvents {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final RunPlan plan;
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

  PathEvents(RunPlan plan) {
    this.plan = plan;
    random = new PathRandomness(plan.scenario.run().seed());
    candidateRate = plan.candidateRate;
    economy = plan.economy;
    rules = plan.eventRules.get(0);
  }

  /** Becomes the path with this index, at time 0. */
  void start(int path) {
    random.start(path);
    compliant = plan.initialCompliant;
    evading = plan.initialEvading;
    auditCost = 0;
    audits = 0;
    imitations = 0;
    candidate = 0;
    candidateTime = 0;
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

  /** 1 if the next event is an audit, else 0: a number, for code that must not branch. */
  public int auditsDue() {
    return auditsDue;
  }

  /**
   * Lets the due event happen to lane {@code lane} of {@code x}.
   *
   * @return the share of people that it moves; the caller moves them
   */
  double fire(double[][] x, int lane) {
    double size = random.size(rules.size(auditsDue), candidate);
    // The kind of event is a coin toss, so it is a factor and not a branch.
    double audit = auditsDue;
    double imitation = 1 - audit;
    audits += audit;
    imitations += imitation;
    if (rules.targeted && auditsDue == 1) {
      auditByClass(size, x, lane);
    } else {
      double won = economy.sectors > 1 ? size * (audit * evading - imitation * compliant) : 0;
      compliant += won;
      evading -= won;
      auditCost += audit * rules.audit.cost();
    }
    return size;
  }

  /** Finds the event after the one just fired, and returns its time. */
  double scheduleNext() {
    if (candidateRate > 0) {
      nextCandidate();
      thin();
    } else {
      candidate++;
      draw(dueTime);
    }
    return dueTime;
  }

  public double compliantShare() {
    return compliant;
  }

  public double evadingShare() {
    return evading;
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

  private void auditByClass(double size, double[][] x, int lane) {
    Audit audit = rules.audit;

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
