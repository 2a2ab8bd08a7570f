package org.pitchwork.provisioning.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.eclipse.osgi.util.ManifestElement;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A jar, as its manifest describes it.
 *
 * @param exclusive whether only one version may run, as with any bundle that offers components
 * @param needsWindow whether it cannot run without the workbench's views
 */
public record BundleJar(
    Path file, String name, Version version, boolean exclusive, boolean needsWindow) {
  /** The package through which a plugin adds a view. Only the workbench has it. */
  public static final String VIEWS = "org.pitchwork.ui.view";

  private static final Pattern NAME = Pattern.compile("[\\w-][\\w.-]*");

  public static BundleJar read(Path file) throws IOException {
    try (var jar = new JarFile(file.toFile(), false)) {
      Attributes headers =
          Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      String header =
          Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "");
      String name = header.split(";", -1)[0].strip();
      if (!NAME.matcher(name).matches()) {
        throw new IOException("it is not an OSGi bundle");
      }
      return new BundleJar(
          file,
          name,
          Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
          isExclusive(header, headers.getValue("Service-Component")),
          needsViews(headers.getValue(Constants.IMPORT_PACKAGE)));
    } catch (IllegalArgumentException | BundleException e) {
      throw new IOException("its manifest has an " + e.getMessage(), e);
    }
  }

  private static boolean needsViews(@Nullable String imports) throws BundleException {
    ManifestElement[] clauses = ManifestElement.parseHeader(Constants.IMPORT_PACKAGE, imports);
    return clauses != null
        && Arrays.stream(clauses)
            .filter(
                clause ->
                    !Constants.RESOLUTION_OPTIONAL.equals(
                        clause.getDirective(Constants.RESOLUTION_DIRECTIVE)))
            .anyMatch(clause -> Arrays.asList(clause.getValueComponents()).contains(VIEWS));
  }

  /** Tells from a bundle's headers whether only one version of it may run. */
  public static boolean isExclusive(String symbolicName, @Nullable String components) {
    return components != null || symbolicName.matches(".*singleton\\s*:=\\s*\"?true.*");
  }
}
