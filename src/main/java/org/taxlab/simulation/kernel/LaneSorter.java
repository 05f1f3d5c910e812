package org.taxlab.simulation.kernel;

/** Moves the paths that have reached a meeting behind the others, with the fewest exchanges. */
final class LaneSorter {
  private final LaneState state;
  private final int[] arrived;
  private final int[] underWay;
  private final int[] partners;

  LaneSorter(LaneState state) {
    this.state = state;
    arrived = new int[state.lanes];
    underWay = new int[state.lanes];
    partners = new int[state.lanes];
  }

  /** Sorts the first {@code active} lanes, and returns how many of them are still under way. */
  int setAside(double meeting, int active) {
    int arrivals = 0;
    for (int lane = 0; lane < active; lane++) {
      arrived[arrivals] = lane;
      underWay[lane - arrivals] = lane;
      arrivals += hasArrived(lane, meeting);
    }
    int remaining = active - arrivals;
    int pairs = 0;
    for (; pairs < arrivals && arrived[pairs] < remaining; pairs++) {
      partners[pairs] = underWay[remaining - 1 - pairs];
    }
    state.swap(arrived, partners, pairs);
    return remaining;
  }

  /** 1 or 0. An event at the very time of the meeting has to happen first. */
  private int hasArrived(int lane, double meeting) {
    return Lanes.isBelow(meeting, state.eventTime[lane])
        & ~Lanes.isBelow(state.time[lane], meeting);
  }
}
