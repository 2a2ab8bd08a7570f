package org.pitchwork.cli.plugins;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.provisioning.Site;
import picocli.CommandLine.Option;

/** The options that name a site. */
final class SiteOptions {
  static final String ALLOW_HTTP = "Take a plain http: site, which anyone on the way can alter.";

  @Option(
      names = "--site",
      paramLabel = "SITE",
      description = "A folder, a zip file or an https: address. Default: the remembered sites.")
  private @Nullable String site;

  @Option(names = "--allow-http", description = ALLOW_HTTP)
  private boolean allowHttp;

  Optional<Site> site() {
    return Optional.ofNullable(site).map(text -> Site.parse(text, allowHttp));
  }
}
