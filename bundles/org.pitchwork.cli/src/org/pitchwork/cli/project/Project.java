package org.pitchwork.cli.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.tree.NodeLibrary;

/**
 * A plugin project, made from the templates in a product's {@code sdk} folder. In their paths and
 * text, words such as {@code __name__} are filled in.
 */
record Project(String kind, String name, String group) {
  private static final Map<String, Class<? extends Plugin>> KINDS =
      Map.of(
          "planner",
          PathPlannerFactory.class,
          "skills",
          NodeLibrary.class,
          "radio",
          RadioTransportFactory.class);
  private static final Pattern BLANK = Pattern.compile("__([a-z]+)__");
  private static final int LONGEST = 60;

  /** Java's, and one that would be mistaken for the end of a feature's id. */
  private static final String RESERVED =
      "abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throw|throws|transient|true|try|void|volatile|while|feature";

  Project {
    if (!KINDS.containsKey(kind)) {
      throw new InputException(
          "there is no project of the kind '" + kind + "'" + NearMatch.hint(kind, KINDS.keySet()));
    }
    if (name.length() > LONGEST || !name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new InputException(
          "a plugin's name is up to "
              + LONGEST
              + " lower-case letters, digits and hyphens, as in 'my-"
              + kind
              + "', unlike '"
              + name
              + "'");
    }
    if (group.length() > LONGEST || !group.matches("(?!java\\b)[a-z]\\w*(\\.[a-z]\\w*)*")) {
      throw new InputException(
          "--group is a Java package such as edu.mylab, unlike '" + group + "'");
    }
    for (String word : (group + "." + name.replace("-", "")).split("\\.", -1)) {
      if (word.matches(RESERVED)) {
        throw new InputException("'" + word + "' is a reserved word, so it cannot name a package");
      }
    }
  }

  Class<? extends Plugin> service() {
    return Objects.requireNonNull(KINDS.get(kind));
  }

  /** Writes the project into a folder that is new or empty. */
  void write(Path product, Path folder) {
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new InputException(folder.toString(), 0, "this exists already, and is left as it is");
    }
    Path sdk = product.resolve("sdk");
    if (!Files.isDirectory(sdk)) {
      throw new InputException(sdk.toString(), 0, "the product lacks this folder; unpack it again");
    }
    try {
      Map<String, String> words = words(product);
      copy(sdk.resolve("templates/common"), folder, words);
      copy(sdk.resolve("templates").resolve(kind), folder, words);
      Files.copy(sdk.resolve("maven"), folder.resolve("maven")).toFile().setExecutable(true, false);
    } catch (IOException e) {
      throw InputException.forFile(folder, e);
    }
  }

  private Map<String, String> words(Path product) {
    String javaPackage = group + "." + name.replace("-", "");
    String type =
        Pattern.compile("(?:^|-)(.)")
            .matcher(name)
            .replaceAll(first -> first.group(1).toUpperCase(Locale.ROOT));
    String plural = kind.replaceFirst("s?$", "s");
    return Map.of(
        "dot",
        ".",
        "name",
        name,
        "group",
        group,
        "bundle",
        group + "." + name,
        "package",
        javaPackage,
        "folders",
        javaPackage.replace('.', '/'),
        // The templates add the kind, so 'my-planner' gives MyPlanner, not MyPlannerPlanner.
        "class",
        type.replaceFirst("(?i)(?<=.)" + kind + "$", ""),
        "category",
        plural.substring(0, 1).toUpperCase(Locale.ROOT) + plural.substring(1),
        "product",
        product.toString().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"));
  }

  private static void copy(Path templates, Path folder, Map<String, String> words)
      throws IOException {
    try (Stream<Path> files = Files.walk(templates)) {
      for (Path template : files.filter(Files::isRegularFile).toList()) {
        String path = templates.relativize(template).toString().replaceFirst("\\.in$", "");
        Path file = folder.resolve(fill(path, words));
        Files.createDirectories(file.getParent());
        Files.writeString(file, fill(Files.readString(template), words));
      }
    }
  }

  private static String fill(String text, Map<String, String> words) {
    return BLANK
        .matcher(text)
        .replaceAll(
            blank -> Matcher.quoteReplacement(words.getOrDefault(blank.group(1), blank.group())));
  }
}
