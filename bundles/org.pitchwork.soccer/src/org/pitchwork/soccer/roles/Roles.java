package org.pitchwork.soccer.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Robot;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.tree.NodeContext;

/**
 * Hands out robots. Roles are filled in the order in which they are claimed until the robots run
 * out, by the assignment with the least sum of arrival times. A robot's own role counts as nearer
 * than it is, and all the more when it is new, so that roles do not flicker.
 */
public final class Roles {
  private static final double SAME_TITLE_BONUS = 0.3;
  private static final double SAME_RANK_BONUS = 0.15;
  private static final double SETTLING_TIME = 0.6;
  private static final double SETTLING_BONUS = 1000;
  private static final double LONGEST_WAY = 60;
  private static final double FORBIDDEN = 1e6;

  private final Situation situation;
  private final List<Claim> claims = new ArrayList<>();
  private final @Nullable Claim[] roleOf = new Claim[Robot.ID_COUNT];
  private final double[] since = new double[Robot.ID_COUNT];
  private final boolean[] borrowed = new boolean[Robot.ID_COUNT];
  private double reshuffledAt = Double.NEGATIVE_INFINITY;
  private boolean open;

  Roles(Situation situation) {
    this.situation = situation;
  }

  /** Returns the one that all nodes of a tree share. */
  public static Roles of(NodeContext context) {
    Situation situation = Situation.of(context);
    return context.shared(Roles.class, () -> new Roles(situation));
  }

  /** Returns how many robots have a role of that title. */
  public int count(String title) {
    int count = 0;
    for (Claim role : roleOf) {
      count += role != null && role.title().equals(title) ? 1 : 0;
    }
    return count;
  }

  /** Tells whether robots off the ball have just changed roles, which a new play might undo. */
  public boolean isSettling() {
    return situation.time() - reshuffledAt < SETTLING_TIME;
  }

  /** Begins a round of claims. */
  void open() {
    open = true;
    claims.clear();
    Arrays.fill(borrowed, false);
  }

  boolean isOpen() {
    return open;
  }

  /** Tells whether this round has a claim for each robot. */
  boolean isFull() {
    return claims.size() >= situation.world().players().size();
  }

  /** Enters a claim, and returns the robot that has had the role since the last round. */
  OptionalInt claim(Claim claim) {
    boolean known = false;
    for (Claim other : claims) {
      known |= other.isSameRole(claim);
    }
    if (!known) {
      if (isFull()) {
        return OptionalInt.empty();
      }
      claims.add(claim);
    }
    for (Robot robot : situation.world().players()) {
      Claim role = roleOf[robot.id()];
      if (role != null && role.isSameRole(claim)) {
        return OptionalInt.of(robot.id());
      }
    }
    return OptionalInt.empty();
  }

  /** Takes a robot from its role's subtree for the rest of this round. */
  void borrow(int id) {
    borrowed[id] = true;
  }

  boolean isBorrowed(int id) {
    return borrowed[id];
  }

  /** Ends a round without a new assignment. */
  void close() {
    open = false;
  }

  /** Assigns the robots to this round's claims, and tells whether any robot's role changed. */
  boolean assign() {
    List<Robot> robots = situation.world().players();
    double[][] costs = new double[claims.size()][robots.size()];
    for (int row = 0; row < claims.size(); row++) {
      for (int column = 0; column < robots.size(); column++) {
        costs[row][column] = cost(claims.get(row), robots.get(column));
      }
    }
    int[] columns = Hungarian.solve(costs);
    @Nullable Claim[] before = roleOf.clone();
    Arrays.fill(roleOf, null);
    boolean changed = false;
    for (int row = 0; row < claims.size(); row++) {
      if (costs[row][columns[row]] < FORBIDDEN) {
        int id = robots.get(columns[row]).id();
        Claim role = claims.get(row);
        Claim former = before[id];
        roleOf[id] = role;
        changed |= former == null || !former.isSameRole(role);
        if (former == null || !former.title().equals(role.title())) {
          since[id] = situation.time();
          boolean ordinary = former != null && former.urgency() == 1 && role.urgency() == 1;
          reshuffledAt = ordinary ? situation.time() : reshuffledAt;
        }
      }
    }
    return changed;
  }

  private double cost(Claim claim, Robot robot) {
    double seconds = claim.seconds().applyAsDouble(robot);
    if (!Double.isFinite(seconds)) {
      return FORBIDDEN * claim.urgency();
    }
    double cost = Math.min(seconds, LONGEST_WAY) * claim.urgency();
    Claim role = roleOf[robot.id()];
    if (role != null && role.title().equals(claim.title())) {
      cost -=
          claim.urgency()
              * (SAME_TITLE_BONUS + (role.rank() == claim.rank() ? SAME_RANK_BONUS : 0));
      cost -= situation.time() - since[robot.id()] < SETTLING_TIME ? SETTLING_BONUS : 0;
    }
    return cost;
  }
}
