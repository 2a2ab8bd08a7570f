package org.pitchwork.tree.standard;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Entry;
import org.pitchwork.tree.engine.Scope;
import org.pitchwork.tree.script.Script;

/** The leaves that finish at once. */
final class SimpleLeaves {
  private static final Port<Script> CODE =
      Port.input("code", Scope.SCRIPT, "Statements with ';' between them.");
  private static final Port<Object> VALUE =
      Port.input("value", PortType.ANY, "Text to store, or an entry to copy.");
  private static final Port<String> OUTPUT_KEY =
      Port.input("output_key", PortType.STRING, "The key to write, without braces.");
  private static final Port<String> KEY =
      Port.input("key", PortType.STRING, "The key to empty, without braces.");

  static final List<NodeType> TYPES =
      List.of(
          NodeType.action("AlwaysSuccess", "Succeeds.", context -> () -> Status.SUCCESS),
          NodeType.action("AlwaysFailure", "Fails.", context -> () -> Status.FAILURE),
          NodeType.action("Script", "Runs a script and succeeds.", SimpleLeaves::script, CODE),
          NodeType.condition(
              "ScriptCondition",
              "Succeeds if the last statement of a script is true.",
              SimpleLeaves::scriptCondition,
              CODE),
          NodeType.action(
              "SetBlackboard", "Writes an entry.", SimpleLeaves::set, VALUE, OUTPUT_KEY),
          NodeType.action("UnsetBlackboard", "Empties an entry.", SimpleLeaves::unset, KEY));

  private SimpleLeaves() {}

  private static Node script(NodeContext context) {
    var code = new ScriptPort(context, CODE);
    return () -> {
      code.get().run();
      return Status.SUCCESS;
    };
  }

  private static Node scriptCondition(NodeContext context) {
    var code = new ScriptPort(context, CODE);
    return () -> code.get().test() ? Status.SUCCESS : Status.FAILURE;
  }

  private static Node set(NodeContext context) {
    Input<Object> value = context.input(VALUE);
    Scope scope = context.service(Scope.class);
    Supplier<Entry> target = entryNamedBy(context, OUTPUT_KEY, scope::entryToWrite);
    if (scope.entryOf(OUTPUT_KEY).isEmpty() && context.input(OUTPUT_KEY).find().isPresent()) {
      scope.noteStored(VALUE, target.get());
    }
    return () -> {
      target.get().assign(value.get());
      return Status.SUCCESS;
    };
  }

  private static Node unset(NodeContext context) {
    Supplier<Entry> target = entryNamedBy(context, KEY, context.service(Scope.class)::entryToRead);
    return () -> {
      target.get().clear();
      return Status.SUCCESS;
    };
  }

  /** A literal key is looked up once. With braces, the key itself comes from an entry. */
  private static Supplier<Entry> entryNamedBy(
      NodeContext context, Port<String> port, Function<String, Entry> lookUp) {
    Input<String> key = context.input(port);
    if (context.service(Scope.class).entryOf(port).isPresent() || key.find().isEmpty()) {
      return () -> lookUp.apply(key.get());
    }
    Entry fixed = lookUp.apply(key.get());
    return () -> fixed;
  }
}
