package org.pitchwork.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the dependency rules of docs/architecture.md. The compiler holds the code to the manifests.
 */
class BundleRulesTest {
  private static final String PREFIX = "org.pitchwork.";
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

  private static final String ENGINES = "core|tree(\\..*)?|fuzzy";
  private static final String FOR_PLUGINS = ENGINES + "|geometry|api|.*\\.support";
  private static final String HOSTS =
      "match|lab|calibration|monitor|recording|provisioning|testkit.*|cli|ui\\..*";

  private static final Map<String, Attributes> BUNDLES = new TreeMap<>();

  @BeforeAll
  static void readManifests() throws IOException {
    try (Stream<Path> folders = Files.list(Product.ROOT.resolve("bundles"))) {
      for (Path folder : folders.filter(path -> Files.isDirectory(path.resolve("src"))).toList()) {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
          BUNDLES.put(
              folder.getFileName().toString().substring(PREFIX.length()),
              new Manifest(in).getMainAttributes());
        }
      }
    }
    assertThat(BUNDLES).containsKeys("core", "geometry", "api", "tree", "runtime", "ssl", "cli");
  }

  @Test
  void theBaseBundlesStandAlone() {
    assertThat(uses("core")).isEmpty();
    assertThat(uses("geometry")).isEmpty();
    assertThat(uses("api")).containsExactlyInAnyOrder("core", "geometry");
  }

  @Test
  void theEnginesKnowNothingOfRobots() {
    for (String bundle : named(ENGINES)) {
      assertThat(uses(bundle)).as(bundle).allMatch(used -> used.matches(ENGINES));
    }
  }

  @Test
  void pluginsAndTheRuntimeUseNoOtherPluginAndNoHost() {
    for (String bundle : named("(?!(" + HOSTS + ")$).*")) {
      assertThat(uses(bundle)).as(bundle).allMatch(used -> used.matches(FOR_PLUGINS));
    }
  }

  @Test
  void onlyTheLeagueProtocolsSeeProtobufAndOnlyTheWorkbenchSeesSwt() {
    assertThat(importersOf("com.google.protobuf")).containsExactly("ssl");
    assertThat(importersOf("org.eclipse.swt")).allMatch(bundle -> bundle.startsWith("ui."));
  }

  @Test
  void onlyContractsAndEnginesArePublic() {
    for (String bundle : named("(?!(" + ENGINES + "|geometry|api|testkit.*)$).*")) {
      assertThat(clauses(bundle, "Export-Package"))
          .as(bundle)
          .allMatch(
              clause -> clause.matches("org.pitchwork.ui.view;.*|.*;x-(internal|friends):=.*"));
    }
  }

  @Test
  void ourPackagesAreExportedWithVersionsAndImportedWithRanges() {
    for (String bundle : BUNDLES.keySet()) {
      assertThat(clauses(bundle, "Export-Package"))
          .as(bundle)
          .allMatch(clause -> clause.contains(";version="));
      assertThat(clauses(bundle, "Import-Package"))
          .as(bundle)
          .allMatch(clause -> !clause.startsWith(PREFIX) || clause.contains(";version=\"["));
      assertThat(clauses(bundle, "Require-Bundle"))
          .as(bundle)
          .noneMatch(clause -> clause.startsWith(PREFIX));
    }
  }

  /** Without it, a bundle's components are lost after a clean start. */
  @Test
  void everyBundleStartsLazily() {
    BUNDLES.forEach(
        (bundle, headers) ->
            assertThat(headers.getValue("Bundle-ActivationPolicy")).as(bundle).isEqualTo("lazy"));
  }

  private static List<String> named(String pattern) {
    return BUNDLES.keySet().stream().filter(bundle -> bundle.matches(pattern)).toList();
  }

  private static Set<String> uses(String bundle) {
    var used = new TreeSet<String>();
    for (String other : BUNDLES.keySet()) {
      if (packages(other, "Export-Package").stream()
          .anyMatch(packages(bundle, "Import-Package")::contains)) {
        used.add(other);
      }
    }
    return used;
  }

  private static List<String> importersOf(String prefix) {
    var importers = new ArrayList<>(BUNDLES.keySet());
    importers.removeIf(
        bundle ->
            Stream.of("Import-Package", "Require-Bundle")
                .flatMap(header -> clauses(bundle, header).stream())
                .noneMatch(clause -> clause.startsWith(prefix)));
    return importers;
  }

  private static List<String> packages(String bundle, String header) {
    return clauses(bundle, header).stream().map(clause -> clause.split(";")[0]).toList();
  }

  private static List<String> clauses(String bundle, String header) {
    String value = BUNDLES.get(bundle).getValue(header);
    return CLAUSE
        .matcher(value == null ? "" : value)
        .results()
        .map(MatchResult::group)
        .map(String::strip)
        .toList();
  }
}
