package org.pitchwork.testkit.classpath;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Manifest;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.pitchwork.core.plugin.Plugin;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Finds the plugins in the bundle jars on a flat class path, by their component descriptions. */
public final class ClasspathPlugins {
  private ClasspathPlugins() {}

  /** Returns a new instance of every plugin component. */
  public static List<Plugin> load() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    var plugins = new ArrayList<Plugin>();
    try {
      for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
        for (URL description : descriptions(manifest)) {
          Class<?> type = Class.forName(implementation(description), false, loader);
          if (Plugin.class.isAssignableFrom(type)) {
            plugins.add(type.asSubclass(Plugin.class).getConstructor().newInstance());
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException | ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("a plugin on the class path cannot be made", e);
    }
    return plugins;
  }

  /** Returns none for a bundle that imports nothing of Pitchwork, since it can offer no plugin. */
  private static List<URL> descriptions(URL manifest) throws IOException {
    try (InputStream in = manifest.openStream()) {
      var headers = new Manifest(in).getMainAttributes();
      String components = headers.getValue("Service-Component");
      var urls = new ArrayList<URL>();
      if (components != null
          && String.valueOf(headers.getValue("Import-Package")).contains("org.pitchwork.")) {
        for (String path : components.split(",", -1)) {
          urls.add(new URL(manifest, "../" + path.strip()));
        }
      }
      return urls;
    }
  }

  private static String implementation(URL description)
      throws IOException, ParserConfigurationException, SAXException {
    var parsers = DocumentBuilderFactory.newDefaultInstance();
    parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    try (InputStream in = description.openStream()) {
      var element =
          (Element)
              parsers.newDocumentBuilder().parse(in).getElementsByTagName("implementation").item(0);
      return element.getAttribute("class");
    }
  }
}
