package org.pitchwork.provisioning.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Feature;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Site;

/** The remembered sites and the installed plugins. */
public record Inventory(List<Site> sites, List<Installation> plugins) {
  public static final Inventory EMPTY = new Inventory(List.of(), List.of());

  private static final String FORMAT = "1";

  public Inventory {
    sites = List.copyOf(sites);
    plugins = List.copyOf(plugins);
  }

  public Optional<Installation> find(String id) {
    return plugins.stream().filter(plugin -> plugin.feature().id().equals(id)).findFirst();
  }

  /** Returns the plugin that a user's name means, or throws an {@link InputException}. */
  public Installation named(String name) {
    List<Feature> features = plugins.stream().map(Installation::feature).toList();
    return find(Feature.idOf(name, features, "is installed")).orElseThrow();
  }

  public Inventory with(Site site) {
    return new Inventory(
        Stream.concat(sites.stream(), Stream.of(site)).distinct().toList(), plugins);
  }

  /** Adds a plugin, or puts it in the place of its other version. */
  public Inventory with(Installation plugin) {
    var changed = new ArrayList<>(plugins);
    find(plugin.feature().id())
        .ifPresentOrElse(
            old -> changed.set(changed.indexOf(old), plugin), () -> changed.add(plugin));
    return new Inventory(sites, changed);
  }

  public Inventory without(Site site) {
    return new Inventory(sites.stream().filter(other -> !other.equals(site)).toList(), plugins);
  }

  public Inventory without(Installation plugin) {
    return new Inventory(sites, plugins.stream().filter(other -> !other.equals(plugin)).toList());
  }

  /** Returns the file name of every jar in use, each once. */
  public List<String> jars() {
    return plugins.stream().flatMap(plugin -> plugin.jars().stream()).distinct().toList();
  }

  Properties toProperties() {
    var keys = new Properties();
    keys.setProperty("format", FORMAT);
    keys.setProperty(
        "sites",
        sites.stream().map(site -> site.uri().toString()).collect(Collectors.joining(" ")));
    keys.setProperty(
        "plugins",
        plugins.stream().map(plugin -> plugin.feature().id()).collect(Collectors.joining(" ")));
    for (Installation plugin : plugins) {
      String id = plugin.feature().id();
      keys.setProperty(id + "/version", plugin.feature().version());
      keys.setProperty(id + "/label", plugin.feature().label());
      keys.setProperty(id + "/site", plugin.site().uri().toString());
      keys.setProperty(id + "/jars", String.join(" ", plugin.jars()));
      keys.setProperty(id + "/signers", String.join(" ", plugin.signers()));
    }
    return keys;
  }

  /** Throws an {@link InputException} without a place if the keys make no sense. */
  static Inventory of(Properties keys) {
    if (!value(keys, "format").equals(FORMAT)) {
      throw new InputException(
          "it has format " + value(keys, "format") + ", which needs a newer Pitchwork");
    }
    var plugins = new ArrayList<Installation>();
    for (String id : words(keys, "plugins")) {
      plugins.add(
          new Installation(
              new Feature(id, value(keys, id + "/version"), value(keys, id + "/label")),
              Site.parse(value(keys, id + "/site"), true),
              words(keys, id + "/jars"),
              words(keys, id + "/signers")));
    }
    return new Inventory(
        words(keys, "sites").stream().map(site -> Site.parse(site, true)).toList(), plugins);
  }

  private static List<String> words(Properties keys, String key) {
    return Arrays.stream(value(keys, key).split(" ", -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static String value(Properties keys, String key) {
    String value = keys.getProperty(key);
    if (value == null) {
      throw new InputException("it lacks '" + key + "'; delete it and install the plugins again");
    }
    return value;
  }
}
