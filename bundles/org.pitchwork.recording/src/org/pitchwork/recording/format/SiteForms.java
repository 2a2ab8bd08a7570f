package org.pitchwork.recording.format;

import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.api.vision.LaserScan;
import org.pitchwork.api.vision.SiteReport;
import org.pitchwork.api.world.Goal;
import org.pitchwork.geometry.Circle;

/** The lasers, obstacles and goals of a mobile base. */
final class SiteForms {
  private SiteForms() {}

  static void site(Out out, SiteReport site) {
    out.list(site.scans(), SiteForms::scan);
    out.maybe(site.known(), (to, circles) -> to.list(circles, SiteForms::circle));
    out.list(site.orders(), SiteForms::order);
  }

  static SiteReport site(In in) {
    return new SiteReport(
        in.list(
            it -> new LaserScan(it.integer(), it.pose(), it.real(), it.real(), it.list(In::real))),
        in.maybe(it -> it.list(SiteForms::circle)),
        in.list(it -> new GoalOrder(it.list(In::pose), it.flag())));
  }

  static void circle(Out out, Circle circle) {
    out.point(circle.centre());
    out.real(circle.radius());
  }

  static Circle circle(In in) {
    return new Circle(in.point(), in.real());
  }

  static void goal(Out out, Goal goal) {
    out.whole(goal.number());
    out.real(goal.givenAt());
    out.pose(goal.pose());
  }

  static Goal goal(In in) {
    return new Goal(in.integer(), in.real(), in.pose());
  }

  private static void scan(Out out, LaserScan scan) {
    out.whole(scan.laser());
    out.pose(scan.mount());
    out.real(scan.firstAngle());
    out.real(scan.step());
    out.list(scan.ranges(), Out::real);
  }

  private static void order(Out out, GoalOrder order) {
    out.list(order.goals(), Out::pose);
    out.flag(order.append());
  }
}
