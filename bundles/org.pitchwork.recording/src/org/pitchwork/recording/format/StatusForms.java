package org.pitchwork.recording.format;

import org.pitchwork.api.stage.Status;
import org.pitchwork.runtime.report.NamedValue;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.report.TreeReport;

/** How the stages and the tree's nodes were doing. */
final class StatusForms {
  private StatusForms() {}

  static void stage(Out out, StageReport stage) {
    out.text(stage.slot());
    out.text(stage.plugin());
    out.constant(stage.status().level());
    out.text(stage.status().reason());
    out.whole(stage.nanos());
  }

  static StageReport stage(In in) {
    return new StageReport(
        in.text(), in.text(), new Status(in.constant(Status.Level.class), in.text()), in.whole());
  }

  static void value(Out out, NamedValue value) {
    out.text(value.name());
    out.text(value.unit());
    out.real(value.value());
  }

  static NamedValue value(In in) {
    return new NamedValue(in.text(), in.text(), in.real());
  }

  static void node(Out out, TreeReport.Node node) {
    out.text(node.name());
    out.whole(node.parent());
    out.text(node.source());
    out.whole(node.line());
  }

  static TreeReport.Node node(In in) {
    return new TreeReport.Node(in.text(), in.integer(), in.text(), in.integer());
  }

  static void active(Out out, TreeReport.Active active) {
    out.whole(active.index());
    out.constant(active.status());
    out.whole(active.robot());
    out.text(active.reason());
  }

  static TreeReport.Active active(In in) {
    return new TreeReport.Active(
        in.integer(), in.constant(org.pitchwork.tree.Status.class), in.integer(), in.text());
  }
}
