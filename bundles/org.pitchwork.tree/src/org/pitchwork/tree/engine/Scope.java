package org.pitchwork.tree.engine;

import java.util.Map;
import java.util.Optional;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.script.BoundScript;
import org.pitchwork.tree.script.Script;

/**
 * A node's direct way to its blackboard, for the standard nodes that take keys and scripts as text.
 * Every node's context offers it as a service. Uses made while loading count in the file's checks.
 */
public interface Scope {
  /** The type of a port that holds a script, which is parsed when the file loads. */
  PortType<Script> SCRIPT =
      PortType.of("script", Script.class, code -> Script.parse(code, Map.of()));

  Entry entryToRead(String key);

  Entry entryToWrite(String key);

  /** Returns the entry that the tree names for a port with braces, if it does. */
  Optional<Entry> entryOf(Port<?> port);

  /** Tells the checks, while loading, that a port's value will go into an entry as it is. */
  void noteStored(Port<?> port, Entry target);

  BoundScript bind(Script script);

  /** Returns the names that libraries have given to numbers and enum constants. */
  Map<String, Object> constants();
}
