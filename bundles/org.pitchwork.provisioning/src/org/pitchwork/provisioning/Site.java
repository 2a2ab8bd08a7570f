package org.pitchwork.provisioning;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;

/** A p2 update site: a folder or a zip file, here or on a web server. */
public record Site(URI uri) {
  /** Two letters at least, since one is a Windows drive. */
  private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+):(.*)");

  /**
   * Reads a path, or a {@code file:}, {@code jar:} or {@code https:} address.
   *
   * @param allowHttp whether to take {@code http:} too, which anyone on the way can alter
   * @throws InputException if it is none of those
   */
  public static Site parse(String text, boolean allowHttp) {
    String address = text.strip().replaceFirst("(?i)^jar:(.*)!/?$", "$1");
    Matcher parts = SCHEME.matcher(address);
    if (address.isEmpty()) {
      throw new InputException("the site's address is empty");
    }
    try {
      if (!parts.matches()) {
        return local(Path.of(address));
      }
      String scheme = parts.group(1).toLowerCase(Locale.ROOT);
      var uri =
          URI.create(new URI(scheme + ":" + parts.group(2).replace(" ", "%20")).toASCIIString());
      return switch (scheme) {
        case "file" -> local(uri.isOpaque() ? Path.of(uri.getSchemeSpecificPart()) : Path.of(uri));
        case "http", "https" -> remote(uri, allowHttp);
        default ->
            throw new InputException(
                "a site is a folder, a zip file or an https: address, unlike '" + text + "'");
      };
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new InputException("'" + text + "' is not a site's address: " + e.getMessage());
    }
  }

  public boolean isLocal() {
    return uri.getScheme().equals("file");
  }

  public boolean isPlainHttp() {
    return uri.getScheme().equals("http");
  }

  @Override
  public String toString() {
    return isLocal() ? Path.of(uri).toString() : uri.toString();
  }

  private static Site local(Path path) {
    return withoutLastSlash(path.toAbsolutePath().normalize().toUri());
  }

  private static Site remote(URI uri, boolean allowHttp) {
    if (uri.getHost() == null || uri.getPort() > 0xFFFF) {
      throw new InputException("'" + uri + "' has no valid host and port");
    }
    if (uri.getUserInfo() != null) {
      throw new InputException(
          "a site's address cannot hold a password; download its zip file and install from that");
    }
    if (uri.getScheme().equals("http") && !allowHttp) {
      throw new InputException(
          uri
              + " is plain http, which anyone on the way can alter; use https, or say"
              + " --allow-http");
    }
    return withoutLastSlash(uri);
  }

  private static Site withoutLastSlash(URI uri) {
    return new Site(URI.create(uri.toString().replaceFirst("(?<=[^/])/$", "")));
  }
}
