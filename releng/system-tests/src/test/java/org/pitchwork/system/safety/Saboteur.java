package org.pitchwork.system.safety;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;

/** Puts a go-between in the place of a plugin, so that a test can spoil its stages' answers. */
final class Saboteur {
  private final Map<String, UnaryOperator<Object>> tricks = new ConcurrentHashMap<>();

  void infiltrate(Plugins plugins, Slot<?> slot, String id) {
    Plugin real = plugins.require(slot, id);
    plugins.remove(real);
    plugins.add((Plugin) goBetween(slot, slot.service(), real));
  }

  /** From now on, what a method such as "planner.plan" returns goes through the trick. */
  void spoil(String method, UnaryOperator<Object> trick) {
    tricks.put(method, trick);
  }

  void stop() {
    tricks.clear();
  }

  private Object goBetween(Slot<?> slot, Class<?> type, Object real) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getName().equals("equals")) {
            return proxy == arguments[0];
          }
          Object result = invoke(method, real, arguments);
          if (result instanceof Stage stage) {
            return goBetween(slot, contractOf(slot), stage);
          }
          String name = slot.name() + "." + method.getName();
          return tricks.getOrDefault(name, UnaryOperator.identity()).apply(result);
        };
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  private static Class<?> contractOf(Slot<?> slot) {
    var factory = (ParameterizedType) slot.service().getGenericInterfaces()[0];
    return (Class<?>) factory.getActualTypeArguments()[0];
  }

  private static Object invoke(Method method, Object target, Object[] arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
