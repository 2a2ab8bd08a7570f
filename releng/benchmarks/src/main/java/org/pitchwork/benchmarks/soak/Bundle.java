package org.pitchwork.benchmarks.soak;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.runtime.plugins.Plugins;

/** Puts one plugin into a registry and takes it out, as a new object each time, as OSGi does. */
final class Bundle {
  /** Bytes that each incarnation holds, so that the heap shows when old ones are kept. */
  private static final int WEIGHT = 64 << 10;

  private final Plugins registry;
  private final Class<? extends Plugin> service;
  private final Plugin plugin;
  private @Nullable Plugin offered;

  Bundle(Plugins registry, Class<? extends Plugin> service, Plugin plugin) {
    this.registry = registry;
    this.service = service;
    this.plugin = plugin;
    start();
  }

  boolean offers(Class<?> kind, String id) {
    return service.equals(kind) && plugin.id().equals(id);
  }

  void start() {
    offer(Optional.empty());
  }

  /**
   * Starts a version that first shows the name of each called method to something that may throw.
   */
  void startBroken(Consumer<String> saboteur) {
    offer(Optional.of(saboteur));
  }

  void stop() {
    if (offered != null) {
      registry.remove(offered);
      offered = null;
    }
  }

  private void offer(Optional<Consumer<String>> saboteur) {
    stop();
    offered = new Incarnation(plugin, saboteur).as(service);
    registry.add(offered);
  }

  private final class Incarnation implements InvocationHandler {
    private final byte[] weight = new byte[WEIGHT];
    private final Object real;
    private final Optional<Consumer<String>> saboteur;

    Incarnation(Object real, Optional<Consumer<String>> saboteur) {
      this.real = real;
      this.saboteur = saboteur;
    }

    <T> T as(Class<T> type) {
      return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Each incarnation is another plugin.
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
        throws Throwable {
      if (method.getName().equals("equals")) {
        return proxy == arguments[0];
      }
      if (method.getName().equals("hashCode")) {
        return System.identityHashCode(weight);
      }
      Object result;
      // A stage that throws on closing has still let go of its port.
      boolean closing = method.getName().equals("close");
      saboteur.filter(unused -> !closing).ifPresent(it -> it.accept(method.getName()));
      try {
        result = method.invoke(real, arguments);
      } catch (InvocationTargetException e) {
        throw e.getCause();
      }
      saboteur.filter(unused -> closing).ifPresent(it -> it.accept(method.getName()));
      return saboteur.isPresent() && result instanceof Stage
          ? new Incarnation(result, saboteur).as(stageType())
          : result;
    }

    private Class<?> stageType() {
      var factory = (ParameterizedType) service.getGenericInterfaces()[0];
      return (Class<?>) factory.getActualTypeArguments()[0];
    }
  }
}
