package org.pitchwork.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.tree.Status;

class AttachmentTest {
  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int i = 0; i < 4000 && !condition.getAsBoolean(); i++) {
      Thread.sleep(5);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  private static Attachment attach(RecordedProgram program, Attachment.Role role)
      throws InterruptedException {
    Attachment attachment = Attachment.to("127.0.0.1:" + program.port, role, Observer.NONE);
    await(attachment::isAnswering);
    return attachment;
  }

  private static RemoteNode door(Attachment attachment) {
    return attachment.history().orElseThrow().tree().nodes().stream()
        .filter(node -> node.type().equals("DoorOpen"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void showsStatusesAndBlackboardsAndHandlesABreakpoint() throws Exception {
    try (var program = new RecordedProgram("door.xml", 0, true);
        var attachment = attach(program, Attachment.Role.DEBUGGER)) {
      History history = attachment.history().orElseThrow();
      assertThat(history.at(history.end()).status(0)).isEqualTo(Status.RUNNING);
      assertThat(history.at(1).status(door(attachment).index())).isEqualTo(Status.FAILURE);
      assertThat(history.board("Main", history.end()).orElseThrow())
          .containsEntry("room", "\"kitchen\"")
          .containsEntry("route", "[1.5, -2.0]")
          .containsEntry("pose", "{__type: \"Pose\", x: 1.0, y: -1.0}");
      Marks marks = attachment.marks();
      marks.set(door(attachment), Mark.BREAK);
      await(() -> marks.stopped().isPresent());
      marks.resume(Mark.SUCCEED);
      await(() -> program.count("U") == 1);
      marks.set(door(attachment), Mark.SUCCEED);
      await(() -> program.count("I") == 2);
      marks.clear();
      await(() -> program.count("R") == 1);
      assertThat(program.count("A"))
          .as("nothing was refused, which would have started afresh")
          .isOne();
      assertThat(marks.stopped()).isEmpty();
    }
  }

  @Test
  void aBreakpointFollowsItsNodeIntoAChangedTreeAndGoesWithTheDebugger() throws Exception {
    var first = new RecordedProgram("door.xml", 0, true);
    try (var attachment = attach(first, Attachment.Role.DEBUGGER)) {
      try (first) {
        attachment.marks().set(door(attachment), Mark.BREAK);
        await(() -> attachment.marks().stopped().isPresent());
      }
      await(() -> !attachment.isAnswering());
      try (var second = new RecordedProgram("door2.xml", first.port, true)) {
        await(() -> attachment.marks().stopped().filter(node -> node.uid() == 5).isPresent());
        assertThat(attachment.previous().orElseThrow().tree().nodes()).hasSize(12);
        attachment.close();
        assertThat(second.heard).last().isEqualTo("A");
      }
    }
  }

  @Test
  void setsNoBreakpointThatItCouldNotHearOf() throws Exception {
    try (var program = new RecordedProgram("door.xml", 0, false);
        var attachment = attach(program, Attachment.Role.DEBUGGER)) {
      attachment.marks().set(door(attachment), Mark.BREAK);
      await(attachment.marks()::areWithheld);
      assertThat(program.count("I")).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "false, 1"})
  void aWatcherRemovesOnlyHooksWhoseDebuggerHasDied(boolean enabled, int removals)
      throws Exception {
    try (var program = new RecordedProgram("door.xml", 0, true)) {
      program.hooks = "[{\"enabled\":" + enabled + ",\"uid\":4}]";
      attach(program, Attachment.Role.WATCHER).close();
      assertThat(program.count("A")).isEqualTo(removals);
    }
  }
}
