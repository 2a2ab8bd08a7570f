package org.pitchwork.provisioning.p2;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.Site;

/**
 * Fetches files for p2. Its usual transport has one rule on plain http for the whole process, where
 * each site needs its own, also for redirects.
 */
@SuppressWarnings("restriction")
final class SiteTransport extends Transport {
  private static final int TIMEOUT_MILLIS = 20_000;
  private static final int MOST_REDIRECTS = 10;
  private static final long MOST_MEGABYTES = 500;

  private final Site site;
  private final Monitor monitor;
  private Optional<String> trouble = Optional.empty();

  SiteTransport(Site site, Monitor monitor) {
    this.site = site;
    this.monitor = monitor;
  }

  /** Returns what went wrong, other than a missing file. p2 tries many names, and loses it. */
  Optional<String> trouble() {
    return trouble;
  }

  @Override
  public URI getSecureLocation(URI location) {
    return location;
  }

  @Override
  public IStatus download(URI source, OutputStream target, IProgressMonitor unused) {
    try {
      copy(source, target);
      return Status.OK_STATUS;
    } catch (IOException e) {
      return failed(e);
    }
  }

  @Override
  public InputStream stream(URI source, IProgressMonitor unused)
      throws FileNotFoundException, CoreException {
    try {
      return connect(source).getInputStream();
    } catch (FileNotFoundException e) {
      throw e;
    } catch (IOException e) {
      throw new CoreException(failed(e));
    }
  }

  /** Only tells p2 whether the file is there, since nothing is kept from one job to the next. */
  @Override
  public long getLastModified(URI source, IProgressMonitor progress)
      throws FileNotFoundException, CoreException {
    InputStream in = stream(source, progress);
    try {
      in.close();
      return 1;
    } catch (IOException e) {
      throw new CoreException(failed(e));
    }
  }

  private void copy(URI source, OutputStream target) throws IOException {
    URLConnection connection = connect(source);
    try (InputStream in = connection.getInputStream()) {
      long promised = connection.getContentLengthLong();
      checkSize(source, promised);
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        total += count;
        checkSize(source, total);
        checkCancelled();
        target.write(buffer, 0, count);
      }
      // Java takes a connection that closes early for the end of the file.
      if (total < promised) {
        throw new IOException(source + " broke off after " + total + " of " + promised + " bytes");
      }
    }
  }

  private static void checkSize(URI source, long bytes) throws IOException {
    if (bytes > MOST_MEGABYTES << 20) {
      throw new IOException(source + " is larger than " + MOST_MEGABYTES + " MB");
    }
  }

  /** Throws nothing unchecked, which p2 would pass on or swallow, by where it asks. */
  private URLConnection connect(URI source) throws IOException {
    try {
      return follow(source);
    } catch (IllegalArgumentException e) {
      throw new IOException(source + " leads on to what is no address", e);
    }
  }

  private URLConnection follow(URI source) throws IOException {
    URI next = source;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      checkCancelled();
      checkScheme(next, redirects > 0);
      URLConnection connection = next.toURL().openConnection();
      connection.setUseCaches(false);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      if (!(connection instanceof HttpURLConnection http)) {
        return connection;
      }
      if (trouble.isPresent()) {
        throw new IOException(trouble.get());
      }
      http.setInstanceFollowRedirects(false);
      int code = http.getResponseCode();
      if (code == HttpURLConnection.HTTP_OK) {
        return http;
      }
      String location = http.getHeaderField("Location");
      http.disconnect();
      // Object stores answer "forbidden" for a file that they lack.
      if (code == HttpURLConnection.HTTP_NOT_FOUND || code == HttpURLConnection.HTTP_FORBIDDEN) {
        throw new FileNotFoundException(next + " answers HTTP " + code);
      }
      if (code / 100 != 3 || location == null) {
        throw new IOException(next + " answers HTTP " + code);
      }
      next = next.resolve(location.replace(" ", "%20"));
    }
    throw new IOException(source + " redirects in a circle");
  }

  private void checkScheme(URI uri, boolean redirected) throws IOException {
    String address = uri.toString().toLowerCase(Locale.ROOT);
    boolean allowed =
        address.startsWith("https:")
            || (address.startsWith("http:") && site.isPlainHttp())
            || (address.matches("(jar:)?file:.*") && !redirected);
    if (!allowed) {
      throw new IOException("it leads on to " + uri + ", which is not https");
    }
  }

  private void checkCancelled() throws IOException {
    if (monitor.cancelled()) {
      throw new InterruptedIOException("cancelled");
    }
  }

  private IStatus failed(IOException e) {
    String why = explain(e);
    boolean missing = e instanceof FileNotFoundException || e instanceof NoSuchFileException;
    if (!missing && trouble.isEmpty()) {
      trouble = Optional.of(why);
    }
    int code =
        missing ? ProvisionException.ARTIFACT_NOT_FOUND : ProvisionException.REPOSITORY_FAILED_READ;
    return new Status(IStatus.ERROR, SiteTransport.class, code, why, e);
  }

  private static String explain(IOException e) {
    if (e instanceof UnknownHostException) {
      return "the host " + e.getMessage() + " is unknown; check its name and the network";
    }
    if (e instanceof SocketTimeoutException) {
      return "no answer within " + TIMEOUT_MILLIS / 1000 + " s";
    }
    if (e instanceof SSLException) {
      return "no secure connection; is its certificate trusted? (" + e.getMessage() + ")";
    }
    return String.valueOf(e.getMessage());
  }
}
