package org.pitchwork.cli.plugins;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.setup.SetupKeys;
import org.tomlj.Toml;

/**
 * Writes settings as a setup file. Defaults are commented out, so that the file keeps following
 * those that depend on other settings.
 */
record SetupTemplate(PrintWriter out) {
  void top() {
    out.println(SetupKeys.FORMAT.key() + " = " + SetupKeys.FORMAT_VERSION);
    SetupKeys.TOP.stream()
        .filter(setting -> !setting.equals(SetupKeys.FORMAT))
        .forEach(this::setting);
  }

  void section(String name, List<Setting<?>> settings) {
    out.println();
    out.println("[" + name + "]");
    settings.forEach(this::setting);
  }

  void plugin(Installed installed) {
    String id = installed.plugin().id();
    if (installed.kind().equals(Installed.CODEC)) {
      section("radio", List.of());
      out.println("codec = " + toml(id));
      return;
    }
    boolean isNodes = installed.kind().equals(Installed.NODES);
    out.println();
    out.println("[" + installed.kind() + (isNodes ? "." + id : "") + "]");
    out.println("# " + installed.plugin().description());
    if (!isNodes) {
      out.println("use = " + toml(id));
    }
    installed.plugin().settings().forEach(this::setting);
  }

  private void setting(Setting<?> setting) {
    String allowed = setting.allowed();
    out.println("## " + setting.description() + (allowed.isEmpty() ? "" : " (" + allowed + ")"));
    out.println("# " + setting.key() + " = " + toml(setting.defaultValue()));
  }

  private static String toml(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(SetupTemplate::toml).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text ? "\"" + Toml.tomlEscape(text) + "\"" : value.toString();
  }
}
