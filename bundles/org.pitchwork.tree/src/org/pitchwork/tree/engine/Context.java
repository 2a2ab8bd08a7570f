package org.pitchwork.tree.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.script.BoundScript;
import org.pitchwork.tree.script.Script;

/** The engine's side of one node's context. */
final class Context implements NodeContext, Scope {
  private final TreeNode node;
  private final NodeSpec spec;
  private final Session session;
  private final Wiring wiring;
  private @Nullable Set<String> extraInputs;

  Context(TreeNode node, NodeSpec spec, Session session, Wiring wiring) {
    this.node = node;
    this.spec = spec;
    this.session = session;
    this.wiring = wiring;
  }

  @Override
  public String name() {
    return spec.name();
  }

  @Override
  public <T> Input<T> input(Port<T> port) {
    Binding binding = spec.binding(port.name());
    if (spec.type().takesExtraInputs() && spec.type().port(port.name()).isEmpty()) {
      extraInputs = extraInputs == null ? new HashSet<>() : extraInputs;
      extraInputs.add(port.name());
      if (binding != null) {
        wiring.connect(node, port, binding);
      } else if (port.isRequired()) {
        wiring.error(node, "port '" + port.name() + "' is not given");
      }
    } else {
      requireDeclared(port, Port.Direction.OUTPUT);
    }
    if (binding == null || binding.key() == null) {
      return new PortReader<>(port, binding == null ? null : binding.literal());
    }
    return new PortReader<>(port, binding.key(), node.blackboard().entry(binding.key()));
  }

  @Override
  public <T> Output<T> output(Port<T> port) {
    requireDeclared(port, Port.Direction.INPUT);
    return new PortWriter<>(entryOf(port).orElseGet(() -> new Entry(port.name())));
  }

  @Override
  public List<Child> children() {
    return List.copyOf(node.children());
  }

  @Override
  public Child child() {
    List<TreeNode> children = node.children();
    if (children.size() != 1) {
      throw new IllegalStateException(
          spec.type() + " has " + children.size() + " children, not one");
    }
    return children.get(0);
  }

  @Override
  public Status status() {
    return node.status();
  }

  @Override
  public Status fail(String reason) {
    node.noteReason(reason);
    return Status.FAILURE;
  }

  @Override
  public long tickCount() {
    return session.tickCount;
  }

  @Override
  public Clock clock() {
    return session.host.clock();
  }

  @Override
  public RandomGenerator random() {
    return session.host.random();
  }

  @Override
  public Settings settings() {
    NodeLibrary library = spec.library();
    return library == null ? Settings.defaults() : session.settings(library);
  }

  @Override
  public <T> T service(Class<T> type) {
    Object service = type == Scope.class ? this : session.host.services().get(type);
    if (service == null) {
      throw new MissingService(type);
    }
    return type.cast(service);
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<? extends T> maker) {
    return session.shared(node, type, maker);
  }

  @Override
  public TextFile readFile(String path) {
    return spec.files().apply(path);
  }

  @Override
  public Entry entryToRead(String key) {
    return wiring.read(node, node.place(), key);
  }

  @Override
  public Entry entryToWrite(String key) {
    return wiring.write(node, key);
  }

  @Override
  public Optional<Entry> entryOf(Port<?> port) {
    return Optional.ofNullable(spec.binding(port.name()))
        .map(Binding::key)
        .map(node.blackboard()::entry);
  }

  @Override
  public void noteStored(Port<?> port, Entry target) {
    Optional.ofNullable(spec.binding(port.name()))
        .ifPresent(given -> wiring.noteStored(node, given, target));
  }

  @Override
  public BoundScript bind(Script script) {
    return wiring.bind(node, script);
  }

  @Override
  public Map<String, Object> constants() {
    return session.constants;
  }

  /** Returns the undeclared inputs that the node has connected. */
  Set<String> extraInputs() {
    return extraInputs == null ? Set.of() : extraInputs;
  }

  private void requireDeclared(Port<?> port, Port.Direction wrongWay) {
    if (spec.type().port(port.name()).isEmpty() || port.direction() == wrongWay) {
      String way = wrongWay == Port.Direction.INPUT ? "output" : "input";
      throw new InputException(
          "its code uses the " + way + " '" + port + "', which its NodeType does not declare");
    }
  }
}
