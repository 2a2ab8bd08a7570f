package org.pitchwork.tree.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.engine.Binding;
import org.pitchwork.tree.engine.Hook;
import org.pitchwork.tree.engine.Place;
import org.pitchwork.tree.engine.Problems;
import org.pitchwork.tree.engine.Scope;
import org.pitchwork.tree.script.Script;
import org.pitchwork.tree.script.Values;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlElement;

/** Checks the attributes of nodes, and turns them into bindings and scripts. */
final class Attributes {
  private static final List<String> UNDERSCORED =
      Stream.concat(
              Arrays.stream(Hook.values()).map(Hook::attribute),
              Stream.of("_autoremap", "_library"))
          .toList();

  /** Of all different scripts together. A parsed one takes up to 60 bytes a character. */
  private static final int MOST_SCRIPT_CHARACTERS = 1 << 20;

  private final Map<String, Object> constants;
  private final Problems problems;
  private final Map<String, Script> scripts = new HashMap<>();
  private long scriptCharacters;

  Attributes(Map<String, Object> constants, Problems problems) {
    this.constants = constants;
    this.problems = problems;
  }

  /** Returns the bindings of a node's ports, defaults included, or nothing if one is at fault. */
  Optional<List<Binding>> ports(Place place, XmlElement element, Catalog.Offer offer) {
    NodeType type = offer.type();
    var bindings = new ArrayList<Binding>();
    boolean sound = true;
    for (XmlAttribute attribute : element.attributes()) {
      try {
        if (TreeFile.isPort(attribute)) {
          bind(type, declared(type, attribute), attribute.value(), attribute.line())
              .ifPresent(bindings::add);
        }
      } catch (InputException e) {
        problems.error(place.atLine(attribute.line()), "", e);
        sound = false;
      }
    }
    // The defaults in a palette are for people to read; only the node's code knows what they mean.
    if (sound && offer.library() != null) {
      for (Port<?> port : type.ports()) {
        sound &= isBound(port, bindings) || addDefault(place, type, port, bindings);
      }
    }
    return sound ? Optional.of(List.copyOf(bindings)) : Optional.empty();
  }

  /** Returns a SubTree's remappings, with the defaults of its declared ports. */
  List<Binding> remappings(
      Place place, XmlElement element, List<Port<?>> declared, boolean autoremap) {
    var bindings = new ArrayList<Binding>();
    for (XmlAttribute attribute : element.attributes()) {
      if (TreeFile.isPort(attribute) && !isLeftOut(attribute, declared, autoremap)) {
        bindings.add(remap(attribute.name(), attribute.value(), attribute.line()));
      }
    }
    for (Port<?> port : declared) {
      Optional<String> given =
          element
              .attribute(port.name())
              .filter(attribute -> !isLeftOut(attribute, List.of(port), autoremap))
              .map(XmlAttribute::value);
      if (given.isPresent()) {
        if (port.direction() == Port.Direction.OUTPUT
            && !given.get().isEmpty()
            && Binding.keyIn(port.name(), given.get()).isEmpty()) {
          problems.warn(place, needsBraces("SubTree", port, given.get()));
        }
      } else if (!autoremap) {
        port.defaultText()
            .ifPresentOrElse(
                text -> bindings.add(remap(port.name(), text, place.line())),
                () ->
                    problems.error(
                        place,
                        "the subtree's port '"
                            + port
                            + "' has no default; add "
                            + port
                            + "=\"{"
                            + port
                            + "}\""));
      }
    }
    return bindings;
  }

  /** An empty value gives way to a default or a shared entry, unless the port takes text. */
  private static boolean isLeftOut(
      XmlAttribute attribute, List<Port<?>> declared, boolean autoremap) {
    return attribute.value().isEmpty()
        && declared.stream()
            .anyMatch(
                port ->
                    port.name().equals(attribute.name())
                        && (port.direction() == Port.Direction.OUTPUT
                            || !takesEmptyText(port.type()))
                        && (autoremap || port.defaultText().isPresent()));
  }

  Map<Hook, Script> hooks(Place place, XmlElement element) {
    Map<Hook, Script> hooks = Map.of();
    for (XmlAttribute attribute : element.attributes()) {
      Optional<Hook> hook =
          attribute.name().startsWith("_") ? hook(place, attribute) : Optional.empty();
      if (hook.isPresent() && !attribute.value().isBlank()) {
        hooks = hooks.isEmpty() ? new EnumMap<>(Hook.class) : hooks;
        try {
          hooks.put(hook.get(), script(attribute.value()));
        } catch (InputException e) {
          problems.error(place.atLine(attribute.line()), attribute.name() + ": ", e);
        }
      }
    }
    return hooks;
  }

  private Optional<Hook> hook(Place place, XmlAttribute attribute) {
    String name = attribute.name();
    if (!UNDERSCORED.contains(name)) {
      Version3.advice(name)
          .or(
              () ->
                  NearMatch.closest(name, UNDERSCORED)
                      .map(meant -> "; did you mean '" + meant + "'?"))
          .ifPresent(
              advice ->
                  problems.warn(
                      place.atLine(attribute.line()), "'" + name + "' has no effect" + advice));
    }
    return Hook.named(name);
  }

  private static Port<?> declared(NodeType type, XmlAttribute attribute) {
    String name = attribute.name();
    Optional<Port<?>> port = type.port(name);
    if (port.isPresent()) {
      return port.get();
    }
    if (type.takesExtraInputs() && name.matches("\\p{L}[\\p{L}\\p{N}_-]*")) {
      return Port.input(name, PortType.ANY, "");
    }
    var known = new ArrayList<>(type.ports().stream().map(Port::name).toList());
    String advice =
        Version3.advice(name)
            .filter(unused -> type.id().equals("Parallel"))
            .or(
                () ->
                    NearMatch.closest(name, known)
                        .or(() -> NearMatch.closest("_" + name, UNDERSCORED))
                        .or(() -> Optional.of("name").filter(name::equalsIgnoreCase))
                        .map(meant -> "; did you mean '" + meant + "'?"))
            .orElseGet(() -> known.isEmpty() ? "; it has none" : NearMatch.hint(name, known));
    throw new InputException(type + " has no port '" + name + "'" + advice);
  }

  private static boolean isBound(Port<?> port, List<Binding> bindings) {
    for (Binding binding : bindings) {
      if (binding.port().equals(port.name())) {
        return true;
      }
    }
    return false;
  }

  private boolean addDefault(Place place, NodeType type, Port<?> port, List<Binding> bindings) {
    if (port.isRequired()) {
      String missing = type + " needs its port '" + port + "': " + port.description();
      if (port.type().equals(Scope.SCRIPT)) {
        problems.error(place, missing);
        return false;
      }
      problems.warn(place, missing);
    }
    try {
      port.defaultText()
          .flatMap(text -> bind(type, port, text, place.line()))
          .ifPresent(bindings::add);
      return true;
    } catch (InputException e) {
      problems.error(place, "the default of ", e);
      return false;
    }
  }

  /** Editors write an empty value for a port that is left out, so only text can be empty. */
  private Optional<Binding> bind(NodeType type, Port<?> port, String text, int line) {
    Optional<String> key = Binding.keyIn(port.name(), text);
    if (key.isPresent()) {
      return Optional.of(new Binding(port.name(), key.get(), null, line));
    }
    boolean output = port.direction() == Port.Direction.OUTPUT;
    if (text.isEmpty() && (output || !takesEmptyText(port.type()))) {
      return Optional.empty();
    }
    if (output) {
      throw new InputException(needsBraces(type.id(), port, text));
    }
    try {
      return Optional.of(new Binding(port.name(), null, literal(port.type(), text), line));
    } catch (InputException e) {
      boolean wordy =
          !port.type().equals(Scope.SCRIPT)
              && port.type().choices().isEmpty()
              && text.matches("[\\p{L}_]\\w*")
              && !String.valueOf(e.getMessage()).contains("{");
      throw new InputException(
          "port '"
              + port
              + "' of "
              + type
              + ": "
              + e.getMessage()
              + (wordy ? "; for an entry write {" + text + "}" : ""));
    }
  }

  private static boolean takesEmptyText(PortType<?> type) {
    return type.equals(PortType.STRING)
        || type.name().equals(PortType.ANY.name())
        || type.name().contains("vector<");
  }

  private Object literal(PortType<?> type, String text) {
    if (type.equals(Scope.SCRIPT)) {
      return script(text);
    }
    boolean numeric = type.equals(PortType.INT) || type.equals(PortType.DOUBLE);
    return type.convert(numeric ? constants.getOrDefault(text, text) : text);
  }

  private Script script(String code) {
    if (!scripts.containsKey(code)) {
      scriptCharacters += code.length();
      if (scriptCharacters > MOST_SCRIPT_CHARACTERS) {
        throw new InputException(
            "together the scripts are longer than the limit of "
                + MOST_SCRIPT_CHARACTERS
                + " characters");
      }
    }
    try {
      return scripts.computeIfAbsent(code, unused -> Script.parse(code, constants));
    } catch (InputException e) {
      String shown = code.length() > 80 ? code.substring(0, 77) + "..." : code;
      throw new InputException(
          "bad script \"" + shown.replaceAll("\\s", " ") + "\": " + e.getMessage());
    }
  }

  private static Binding remap(String name, String text, int line) {
    Optional<String> key = Binding.keyIn(name, text);
    if (key.isPresent()) {
      return new Binding(name, key.get(), null, line);
    }
    Number number = Values.number(text);
    return new Binding(name, null, number == null ? text : number, line);
  }

  private static String needsBraces(String type, Port<?> port, String text) {
    String key = text.replaceAll("[${}\\s]", "");
    return "port '"
        + port
        + "' of "
        + type
        + " is an output and needs an entry; write "
        + port
        + "=\"{"
        + key
        + "}\"";
  }
}
