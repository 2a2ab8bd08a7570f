package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeHost;

/** What someone who writes nodes can count on. */
class NodeAuthorTest {
  private static final NodeType THROWER =
      NodeType.action(
          "Thrower",
          "",
          context ->
              () -> {
                throw new IllegalStateException("no ball");
              });

  /** A node that copies its input to the entry "out". */
  private static <T> NodeType copier(PortType<T> type) {
    Port<T> in = Port.input("in", type, "");
    Port<T> out = Port.output("out", type, "").withDefault("{=}");
    return NodeType.action(
        "Copy",
        "",
        context -> {
          Input<T> input = context.input(in);
          Output<T> output = context.output(out);
          return () -> {
            output.set(input.get());
            return Status.SUCCESS;
          };
        },
        in,
        out);
  }

  @Test
  void aNodeThatThrowsFailsWithItsNameAndCauseAndTheTickGoesOn() {
    var run = Run.of("<Fallback>\n<Thrower name='shoot'/><a:S/></Fallback>", THROWER);
    assertThat(run.steps(1)).containsExactly("1 SUCCESS a:S");
    assertThat(run.errors)
        .singleElement()
        .asString()
        .startsWith(
            "t.xml:2: Thrower 'shoot' failed: java.lang.IllegalStateException: no ball"
                + " (NodeAuthorTest.java:");
  }

  @Test
  void aControlThatThrowsLeavesNoChildRunning() {
    NodeType control =
        NodeType.control(
            "Bad",
            "",
            context ->
                () -> {
                  context.child().tick();
                  return Status.IDLE;
                });
    var run = Run.of("<Bad><a:R/></Bad>", control);
    assertThat(run.steps(1)).containsExactly("1 FAILURE a:R a:halt");
    assertThat(run.errors).singleElement().asString().contains("must not return IDLE");
  }

  @Test
  void anErrorInAScriptFailsItsNode() {
    var run =
        Run.of(
            "<Fallback><a:S _skipIf='x'/><b:S _post='x+=1'/><Script code='x=1'/><c:S/></Fallback>");
    assertThat(run.steps(1)).containsExactly("1 SUCCESS b:S c:S");
    assertThat(run.errors).hasSize(3);
  }

  @Test
  void readingAnUnwrittenEntryIsForetoldAndNamesNodePortAndKey() {
    var run = Run.of("<Probe name='a' plan='{p}'/>");
    assertThat(run.tree().warnings())
        .singleElement()
        .asString()
        .contains("reads the entry 'p', which nothing writes");
    assertThat(run.steps(1)).containsExactly("1 FAILURE");
    assertThat(run.errors)
        .containsExactly(
            "t.xml:1: Probe 'a' failed: port 'plan' reads {p}, which has not been written yet");
  }

  @Test
  void aCustomTypeIsParsedFromLiteralsEntriesAndLists() {
    PortType<Duration> duration = PortType.of("duration", Duration.class, Duration::parse);
    var literal = Run.of("<Copy in='PT1S;PT2S'/>", copier(PortType.listOf(duration)));
    literal.expect("S");
    assertThat(literal.value("out"))
        .isEqualTo(List.of(Duration.ofSeconds(1), Duration.ofSeconds(2)));
    var entry =
        Run.of(
            "<Sequence><Script code='d:=\"PT3S\"'/><Copy in='{d}'/></Sequence>", copier(duration));
    entry.expect("S");
    assertThat(entry.value("out")).isEqualTo(Duration.ofSeconds(3));
    assertThatThrownBy(() -> Run.of("<Copy in='1 s'/>", copier(duration)))
        .hasMessageStartingWith("t.xml:1: port 'in' of Copy: '1 s' is not a duration");
  }

  @Test
  void scriptsAndSwitchesCompareAnEnumWithText() {
    Run.of(
            "<Sequence><Copy in='monday'/><Switch2 variable='{out}' case_1='SUNDAY' case_2='MONDAY'"
                + " _skipIf='out!=\"MONDAY\"'><a:S/><b:S/><c:S/></Switch2></Sequence>",
            copier(PortType.enumeration(DayOfWeek.class)))
        .expect("S b:S");
  }

  @Test
  void eachTreeHasItsOwnSharedObjectAndClosesIt() {
    var made = new ArrayList<Resource>();
    NodeType user =
        NodeType.action(
            "User",
            "",
            context -> {
              made.add(context.shared(Resource.class, Resource::new));
              return () -> Status.SUCCESS;
            });
    Tree first = Run.of("<Sequence><User/><User/></Sequence>", user).tree();
    Run.of("<User/>", user).expect("S");
    first.close();
    assertThat(made.get(0)).isSameAs(made.get(1)).isNotSameAs(made.get(2));
    assertThat(made).map(resource -> resource.closings).containsExactly(1, 1, 0);
  }

  @Test
  void aNodeGetsItsLibrarysSettingsAndTheHostsServices() {
    Setting<Integer> wanted = Setting.integer("wanted", 0, "");
    NodeType asks =
        NodeType.condition(
            "Asks",
            "",
            context -> {
              IntSupplier service = context.service(IntSupplier.class);
              return () ->
                  service.getAsInt() == context.settings().get(wanted)
                      ? Status.SUCCESS
                      : Status.FAILURE;
            });
    TreeSource source = Run.source(Run.file("<Sequence><Asks/></Sequence>"));
    var host =
        new TreeHost(() -> 0, new SplittableRandom(1), error -> {})
            .withSettings(library -> Settings.defaults().with(wanted, 7));
    assertThatThrownBy(() -> Run.loader(asks).load(source, host))
        .hasMessageContaining("t.xml:1: Asks: it needs the service IntSupplier");
    assertThat(Run.loader(asks).check(source, Palette.EMPTY)).isEmpty();
    Tree tree = Run.loader(asks).load(source, host.withService(IntSupplier.class, () -> 7));
    assertThat(tree.tick()).isEqualTo(Status.SUCCESS);
    assertThat(tree.libraries()).map(NodeLibrary::id).containsExactly("standard", "test");
  }

  private static final class Resource implements AutoCloseable {
    int closings;

    @Override
    public void close() {
      closings++;
    }
  }
}
