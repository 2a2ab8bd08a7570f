package org.pitchwork.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.api.vision.SiteReport;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.runtime.report.Order;

/** The operator's orders, on their way from any thread into the inputs of a cycle. */
final class Inbox {
  private final Queue<GoalOrder> goals = new ConcurrentLinkedQueue<>();
  private final Queue<Order> orders = new ConcurrentLinkedQueue<>();

  void add(GoalOrder order) {
    goals.add(order);
  }

  void add(Order order) {
    orders.add(order);
  }

  /** Returns the packets, and then the waiting goals as a mobile base would report them. */
  List<Received<VisionPacket>> withGoals(List<Received<VisionPacket>> packets, double now) {
    if (goals.isEmpty()) {
      return packets;
    }
    var all = new ArrayList<>(packets);
    for (GoalOrder order = goals.poll(); order != null; order = goals.poll()) {
      var site = new SiteReport(List.of(), Optional.empty(), List.of(order));
      all.add(new Received<>(now, VisionPacket.of(site)));
    }
    return List.copyOf(all);
  }

  List<Order> takeOrders() {
    var all = new ArrayList<Order>();
    for (Order order = orders.poll(); order != null; order = orders.poll()) {
      all.add(order);
    }
    return List.copyOf(all);
  }
}
