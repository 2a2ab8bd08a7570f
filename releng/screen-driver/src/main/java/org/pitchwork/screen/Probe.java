package org.pitchwork.screen;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.instrument.Instrumentation;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Java agent inside the workbench. It answers each line on stdin with lines on stdout, and a
 * dot. SWT is in a bundle that it cannot link to, so it calls by name. It is one class, with
 * nothing nested.
 */
public final class Probe {
  private static final String DISPLAY = "org.eclipse.swt.widgets.Display";
  private static final int PAINT = 9;
  private static final String NAME = "org.pitchwork.ui.name";
  private static final String STATE = "org.pitchwork.ui.state";

  private static final Map<List<Object>, Optional<Method>> METHODS = new ConcurrentHashMap<>();

  private final Object display;
  private final List<String> answer = new ArrayList<>();
  private final Map<String, Object> named = new HashMap<>();

  private Probe(Object display) {
    this.display = display;
  }

  public static void premain(String options, Instrumentation jvm) {
    Thread main = Thread.currentThread();
    var thread = new Thread(() -> serve(jvm, main), "probe");
    thread.setDaemon(true);
    thread.start();
  }

  private static void serve(Instrumentation jvm, Thread main) {
    var display = new AtomicReference<Optional<Object>>(Optional.empty());
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(
            question -> {
              display
                  .updateAndGet(known -> known.or(() -> findDisplay(jvm, main)))
                  .ifPresent(
                      found -> {
                        var probe = new Probe(found);
                        call(
                            found,
                            "syncExec",
                            (Runnable) () -> probe.answer(question.split("\t", -1)));
                        probe.answer.forEach(Probe::print);
                      });
              print(".");
            });
    // The test has gone.
    Runtime.getRuntime().halt(1);
  }

  private static void print(String line) {
    System.out.writeBytes((line + "\n").getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  /** Waits for the event loop, since to touch SWT earlier would start it on the wrong thread. */
  private static Optional<Object> findDisplay(Instrumentation jvm, Thread main) {
    if (Stream.of(main.getStackTrace())
        .noneMatch(
            call ->
                call.getClassName().equals(DISPLAY)
                    && call.getMethodName().matches("sleep|readAndDispatch"))) {
      return Optional.empty();
    }
    for (Class<?> type : jvm.getAllLoadedClasses()) {
      if (type.getName().equals(DISPLAY)) {
        return invoke(type, type, "findDisplay", main);
      }
    }
    return Optional.empty();
  }

  private void answer(String[] question) {
    for (Object shell : (Object[]) get(display, "getShells")) {
      control(shell);
    }
    if (question[0].equals("paint")) {
      answer.clear();
      paint(Objects.requireNonNull(named.get(question[1])), Integer.parseInt(question[2]));

    } else if (question[0].equals("resources")) {
      answer.clear();
      resources();
    }
  }

  private void control(Object control) {
    if (!(boolean) get(control, "isVisible")) {
      return;
    }
    Object size = get(control, "getSize");
    Object corner = get(control, "toDisplay", 0, 0);
    String text =
        call(control, "getData", STATE)
            .map(state -> String.valueOf(((Supplier<?>) state).get()))
            .or(() -> call(control, "getText").map(String::valueOf))
            .orElse("");
    String name = call(control, "getData", NAME).map(String::valueOf).orElse(text);
    named.put(name, control);
    if (!name.isEmpty()) {
      note(
          control,
          name,
          text,
          (boolean) get(control, "isEnabled"),
          number(corner, "x"),
          number(corner, "y"),
          number(size, "x"),
          number(size, "y"));
    }
    items(control, control);
    var children =
        new ArrayList<>(List.of((Object[]) call(control, "getChildren").orElse(new Object[0])));
    if (control.getClass().getSimpleName().equals("Shell")) {
      // Its first child lies on top, as a menu does.
      Collections.reverse(children);
    }
    children.forEach(this::control);
  }

  private void items(Object control, Object owner) {
    int columns = (int) call(control, "getColumnCount").orElse(0);
    for (Object item :
        call(owner, "getItems")
            .filter(Object[].class::isInstance)
            .map(Object[].class::cast)
            .orElse(new Object[0])) {
      call(item, "getBounds")
          // A click on a row that is scrolled away would hit something else.
          .filter(
              bounds ->
                  number(bounds, "y") + number(bounds, "height") / 2
                          < number(get(control, "getSize"), "y")
                      && number(bounds, "y") >= 0)
          .ifPresent(
              bounds -> {
                String name = String.valueOf(get(item, "getText"));
                String text =
                    columns == 0
                        ? name
                        : IntStream.range(0, columns)
                            .mapToObj(i -> String.valueOf(get(item, "getText", i)))
                            .collect(Collectors.joining(" | "));
                Object corner = get(control, "toDisplay", number(bounds, "x"), number(bounds, "y"));
                note(
                    item,
                    name,
                    text
                        + (call(item, "getChecked").orElse(false).equals(true) ? " (checked)" : ""),
                    true,
                    number(corner, "x"),
                    number(corner, "y"),
                    number(bounds, "width"),
                    number(bounds, "height"));
              });
      if (call(item, "getExpanded").orElse(false).equals(true)) {
        items(control, item);
      }
    }
  }

  private void note(Object widget, Object... fields) {
    answer.add(
        widget.getClass().getSimpleName()
            + "\t"
            + Stream.of(fields)
                .map(field -> String.valueOf(field).replace('\t', ' ').replace('\n', ' '))
                .collect(Collectors.joining("\t")));
  }

  /** Has a control painted, and notes all CPU time that the UI thread spends until it has been. */
  private void paint(Object control, int frames) {
    var painted = new AtomicBoolean();
    Class<?> type =
        Stream.of(control.getClass().getMethods())
            .filter(method -> method.getName().equals("addListener"))
            .findFirst()
            .orElseThrow()
            .getParameterTypes()[1];
    Object listener =
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, event) -> painted.getAndSet(true));
    call(control, "addListener", PAINT, listener);
    for (int frame = 0; frame < frames; frame++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      painted.set(false);
      call(control, "redraw");
      while (!painted.get()) {
        if (!(boolean) get(display, "readAndDispatch") && !painted.get()) {
          call(display, "sleep");
        }
      }
      answer.add(
          String.valueOf(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start));
    }
    call(control, "removeListener", PAINT, listener);
  }

  /**
   * Counts the widgets and the heap's bytes, and lists the live SWT resources made since it was
   * first asked.
   */
  private void resources() {
    if (!(boolean) get(display, "isTracking")) {
      call(display, "setTracking", true);
    }

    answer.add(
        String.valueOf(
            Stream.of((Object[]) get(display, "getShells")).mapToLong(Probe::widgets).sum()));
    ManagementFactory.getMemoryMXBean().gc();
    answer.add(String.valueOf(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()));
    Object tracked = get(display, "getDeviceData");
    Object[] objects = (Object[]) field(tracked, "objects");
    Error[] origins = (Error[]) field(tracked, "errors");
    for (int i = 0; i < objects.length; i++) {
      String type = objects[i].getClass().getSimpleName();
      if (!type.equals("Color")) {
        answer.add(type + " from " + origin(origins[i]));
      }
    }
  }

  private static String origin(Error made) {
    return Stream.of(made.getStackTrace())
        .filter(
            call ->
                !call.getClassName().matches("(java|org\\.eclipse\\.swt\\.graphics)\\..*")
                    && !call.getMethodName().startsWith("lambda"))
        .limit(5)
        .map(call -> call.getClassName().replaceFirst(".*\\.", "") + "." + call.getMethodName())
        .distinct()
        .collect(Collectors.joining(" < "));
  }

  private static long widgets(Object control) {
    return 1
        + Stream.of((Object[]) call(control, "getChildren").orElse(new Object[0]))
            .mapToLong(Probe::widgets)
            .sum();
  }

  private static int number(Object value, String name) {
    return (int) field(value, name);
  }

  private static Object field(Object value, String name) {
    try {
      return value.getClass().getField(name).get(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object get(Object target, String name, Object... arguments) {
    return call(target, name, arguments).orElseThrow();
  }

  private static Optional<Object> call(Object target, String name, Object... arguments) {
    return invoke(target.getClass(), target, name, arguments);
  }

  /** Returns nothing for null, and if there is no such method. */
  private static Optional<Object> invoke(
      Class<?> type, Object target, String name, Object... arguments) {
    return METHODS
        .computeIfAbsent(
            List.of(type, name, arguments.length),
            key ->
                Stream.of(type.getMethods())
                    .filter(
                        method ->
                            method.getName().equals(name)
                                && method.getParameterCount() == arguments.length
                                && method.trySetAccessible())
                    .findFirst())
        .map(
            method -> {
              try {
                return method.invoke(target, arguments);
              } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
              }
            });
  }
}
