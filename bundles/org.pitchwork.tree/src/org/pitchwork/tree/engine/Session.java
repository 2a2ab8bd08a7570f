package org.pitchwork.tree.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.tree.NodeLibrary;

/** What all the nodes of one tree instance have in common. */
final class Session {
  private record Resource(TreeNode owner, AutoCloseable closeable) {}

  final TreeHost host;
  final Map<String, Object> constants;
  long tickCount;

  private final Map<String, Settings> settings = new HashMap<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final Deque<Resource> resources = new ArrayDeque<>();

  Session(TreeHost host, Map<String, Object> constants) {
    this.host = host;
    this.constants = constants;
  }

  Settings settings(NodeLibrary library) {
    return settings.computeIfAbsent(library.id(), unused -> host.settings().apply(library));
  }

  /** Not computeIfAbsent, since one shared object may ask for another as it is made. */
  <T> T shared(TreeNode asker, Class<T> type, Supplier<? extends T> maker) {
    Object object = shared.get(type);
    if (object == null) {
      object = maker.get();
      shared.put(type, object);
      if (object instanceof AutoCloseable closeable) {
        resources.push(new Resource(asker, closeable));
      }
    }
    return type.cast(object);
  }

  /** Closes the shared objects, newest first. */
  void close() {
    while (!resources.isEmpty()) {
      Resource resource = resources.pop();
      try {
        resource.closeable().close();
      } catch (Exception | LinkageError e) {
        host.errors().accept(new NodeError(resource.owner(), e));
      }
    }
  }
}
