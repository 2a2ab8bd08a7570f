package org.pitchwork.provisioning.p2;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.internal.p2.repository.CacheManager;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.IAgentLocation;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.provisioning.Site;

/** One visit to a site. Each has a p2 agent of its own, so none sees a site as it once was. */
@SuppressWarnings("restriction")
public final class SiteSession implements AutoCloseable {
  private static final Pattern INDEX =
      Pattern.compile("(.*/)?(content|compositeContent)\\.(jar|xml|xml\\.xz)");

  private final BundleContext context;
  private final Site site;
  private final Monitor monitor;
  private final SiteTransport transport;
  private final Path scratch;
  private final IProvisioningAgent agent;
  private @Nullable URI location;

  public SiteSession(BundleContext context, Site site, Monitor monitor) throws IOException {
    this.context = context;
    this.site = site;
    this.monitor = monitor;
    transport = new SiteTransport(site, monitor);
    scratch = Files.createTempDirectory("pitchwork-site");
    // A mirror would be a host that the user never named.
    System.setProperty("eclipse.p2.mirrors", "false");
    try {
      agent =
          context
              .getService(context.getServiceReference(IProvisioningAgentProvider.class))
              .createAgent(scratch.toUri());
    } catch (ProvisionException e) {
      throw new IOException(e);
    }
    agent.registerService(Transport.SERVICE_NAME, transport);
    // Only the cache gets a location. With one, the managers would keep their own lists of sites.
    agent.getService(CacheManager.SERVICE_NAME);
    agent.unregisterService(IAgentLocation.SERVICE_NAME, agent.getService(IAgentLocation.class));
  }

  /** Reads what the site offers to a product with these bundles. */
  public Catalogue catalogue(List<Bundle> product) {
    monitor.progress("Reading " + site, 0.05);
    try {
      var repository =
          agent.getService(IMetadataRepositoryManager.class).loadRepository(location(), null);
      var units =
          new TreeSet<>(repository.query(QueryUtil.createIUAnyQuery(), null).toUnmodifiableSet());
      // A composite site skips a part that it cannot read.
      if (transport.trouble().isPresent()) {
        throw unreadable("");
      }
      return new Catalogue(
          site, List.copyOf(units.descendingSet()), new ProductUnits(product, context));
    } catch (ProvisionException e) {
      throw unreadable(
          e.getStatus().getCode() == ProvisionException.REPOSITORY_NOT_FOUND
              ? "there is no update site here, which would hold a content.jar or content.xml"
              : explain(e.getStatus()));
    }
  }

  /** Downloads a bundle, and checks it against the checksums that the site states. */
  public void download(IArtifactKey bundle, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      IArtifactRepository repository =
          agent.getService(IArtifactRepositoryManager.class).loadRepository(location(), null);
      IArtifactDescriptor plain =
          Arrays.stream(repository.getArtifactDescriptors(bundle))
              .filter(descriptor -> descriptor.getProperty(IArtifactDescriptor.FORMAT) == null)
              .findFirst()
              .orElseThrow(() -> new IOException("the site lists it but does not have it"));
      IStatus status = repository.getArtifact(plain, out, new NullProgressMonitor());
      if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
        throw new IOException(transport.trouble().orElse(inPlainWords(explain(status))));
      }
    } catch (ProvisionException e) {
      throw unreadable(explain(e.getStatus()));
    }
  }

  @Override
  public void close() throws IOException {
    agent.stop();
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }

  private URI location() {
    if (location == null) {
      location = site.isLocal() ? local(Path.of(site.uri())) : remote();
    }
    return location;
  }

  private URI local(Path path) {
    if (!Files.exists(path)) {
      throw unreadable("there is no such file or folder");
    }
    if (Files.isDirectory(path)) {
      return path.toUri();
    }
    // People zip the site's folder as often as its contents.
    try (var zip = new ZipFile(path.toFile())) {
      String index =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(INDEX.asMatchPredicate())
              .min(Comparator.comparingInt(name -> name.lastIndexOf('/')))
              .orElse("");
      String folder =
          new URI(null, null, "/" + index.substring(0, index.lastIndexOf('/') + 1), null)
              .toASCIIString();
      return URI.create("jar:" + path.toUri().toString().replace("!", "%21") + "!" + folder);
    } catch (IOException | URISyntaxException e) {
      throw unreadable("it is neither a folder nor a whole zip file");
    }
  }

  private URI remote() {
    if (!site.uri().getPath().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return site.uri();
    }
    Path zip = scratch.resolve("site.zip");
    try (OutputStream out = Files.newOutputStream(zip)) {
      IStatus status = transport.download(site.uri(), out, new NullProgressMonitor());
      if (!status.isOK()) {
        throw unreadable(status.getMessage());
      }
    } catch (IOException e) {
      throw unreadable(e.toString());
    }
    return local(zip);
  }

  private ProvisioningException unreadable(String why) {
    return new ProvisioningException(
        monitor.cancelled()
            ? "cancelled"
            : "cannot read " + site + ": " + transport.trouble().orElse(why));
  }

  private static String inPlainWords(String why) {
    return why.replaceFirst("^(?=.*hash is not as expected)", "its checksum is wrong. ")
        .replaceFirst("^Invalid content:", "it was changed after it was signed: ");
  }

  /** Returns the innermost error, where p2 keeps the cause. */
  private static String explain(IStatus status) {
    for (IStatus child : status.getChildren()) {
      if (child.matches(IStatus.ERROR)) {
        return explain(child);
      }
    }
    Throwable cause = status.getException();
    String detail = cause == null ? "" : String.valueOf(cause.getMessage());
    return status.getMessage().contains(detail)
        ? status.getMessage()
        : status.getMessage() + " " + detail;
  }
}
