package org.pitchwork.recording.format;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.runtime.report.Order;

/** The operator's orders and our robots' handicaps, which came with version 2. */
final class RosterForms {
  private static final int BENCH = 0;
  private static final int ASK = 1;

  private RosterForms() {}

  static void order(Out out, Order order) {
    if (order instanceof Order.Bench bench) {
      out.whole(BENCH);
      out.whole(bench.robot());
      out.flag(bench.benched());
    } else {
      TeamRequest request = ((Order.Ask) order).request();
      out.whole(ASK);
      out.constant(request.kind());
      out.whole(request.robot());
    }
  }

  static Order order(In in) {
    return switch (in.integer()) {
      case BENCH -> new Order.Bench(in.integer(), in.flag());
      case ASK -> new Order.Ask(new TeamRequest(in.constant(TeamRequest.Kind.class), in.integer()));
      default -> throw new IllegalArgumentException("an order that cannot be");
    };
  }

  static void handicaps(Out out, Map.Entry<Integer, Set<Handicap>> robot) {
    out.whole(robot.getKey());
    out.list(robot.getValue(), Out::constant);
  }

  static Map<Integer, Set<Handicap>> handicaps(In in) {
    var all = new TreeMap<Integer, Set<Handicap>>();
    in.list(it -> Map.entry(it.integer(), it.list(one -> one.constant(Handicap.class))))
        .forEach(robot -> all.put(robot.getKey(), Set.copyOf(robot.getValue())));
    return all;
  }
}
