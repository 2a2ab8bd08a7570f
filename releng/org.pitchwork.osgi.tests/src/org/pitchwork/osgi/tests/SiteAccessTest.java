package org.pitchwork.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.junit.jupiter.api.Test;
import org.pitchwork.provisioning.Site;
import org.pitchwork.runtime.plugins.Slot;

class SiteAccessTest extends WithProvisioning {
  private static final InetSocketAddress LOOPBACK = new InetSocketAddress("127.0.0.1", 0);

  @Test
  void aZipMayHoldTheSiteOrItsFolder() throws Exception {
    Path nested = folder.resolve("lab plugins + more.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(nested));
        Stream<Path> files = Files.walk(EXAMPLE_FOLDER)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        zip.putNextEntry(new ZipEntry("my site/" + EXAMPLE_FOLDER.relativize(file)));
        Files.copy(file, zip);
      }
    }

    assertInstalls(nested.toString());
    assertInstalls("jar:" + EXAMPLE_FOLDER.resolveSibling("pitchwork-site.zip").toUri() + "!/");
  }

  @Test
  void whatIsNoSiteIsNamed() throws IOException {
    assertUnreadable("no such file or folder", folder.resolve("nowhere").toString());
    assertUnreadable("there is no update site here", folder.toString());
    Path broken = Files.writeString(folder.resolve("content.xml"), "<repository");
    assertUnreadable("cannot read", folder.toString());
    assertUnreadable("neither a folder nor a whole zip file", broken.toString());
  }

  @Test
  void httpsNeedsATrustedCertificateAndNeverFallsBackToHttp() throws Exception {
    SSLContext tls = Keys.make(folder, "server").tls();
    HttpsServer server = HttpsServer.create(LOOPBACK, 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    String address = "https://" + serve(server);
    SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
    try {
      assertUnreadable("is its certificate trusted?", address + "/repository");
      HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
      assertInstalls(address + "/repository/");
      assertInstalls(address + "/moved/pitchwork-site.zip");
      assertUnreadable("which is not https", address + "/downgraded");
    } finally {
      HttpsURLConnection.setDefaultSSLSocketFactory(usual);
      server.stop(0);
    }
  }

  @Test
  void plainHttpWorksWhenAskedForAndAServersFaultsAreNamed() throws IOException {
    HttpServer server = HttpServer.create(LOOPBACK, 0);
    String address = "http://" + serve(server);
    try {
      assertInstalls(address + "/repository");
      assertUnreadable("there is no update site here", address + "/nowhere");
      assertUnreadable("answers HTTP 503", address + "/busy");
      assertUnreadable("redirects in a circle", address + "/circle");
      assertUnreadable("leads on to what is no address", address + "/astray");
      assertUnreadable("broke off after 1 of 500 bytes", address + "/promises/500/site.zip");
      assertUnreadable(
          "larger than 500 MB", address + "/promises/" + ((500 << 20) + 1) + "/site.zip");
    } finally {
      server.stop(0);
    }
    assertUnreadable("Connection refused", address + "/repository");
  }

  private void assertInstalls(String address) {
    provisioning.install(Site.parse(address, true), "roomy", trusting);
    assertEquals("roomy", Framework.plugins().require(Slot.PLANNER, "roomy").id());
    provisioning.remove("roomy");
  }

  private void assertUnreadable(String cause, String address) throws IOException {
    assertRefused(cause, () -> provisioning.install(Site.parse(address, true), "roomy", trusting));
  }

  /** Serves the example site's build folder, and returns host and port. */
  private static String serve(HttpServer server) {
    String host = "127.0.0.1:" + server.getAddress().getPort();
    server.createContext("/circle", exchange -> answer(exchange, 302, "/circle"));
    server.createContext("/astray", exchange -> answer(exchange, 302, "/a|b"));
    server.createContext(
        "/promises",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(
                200, Long.parseLong(exchange.getRequestURI().getPath().replaceAll("\\D", "")));
            exchange.getResponseBody().write(0);
            exchange.getResponseBody().flush();
          }
        });
    server.createContext("/busy", exchange -> answer(exchange, 503, ""));
    server.createContext("/downgraded", exchange -> answer(exchange, 302, "http://" + host + "/"));
    server.createContext(
        "/moved",
        exchange ->
            answer(exchange, 302, exchange.getRequestURI().getPath().replace("/moved", "")));
    server.createContext(
        "/",
        exchange -> {
          Path file =
              EXAMPLE_FOLDER.resolveSibling(exchange.getRequestURI().getPath().substring(1));
          try (exchange) {
            exchange.sendResponseHeaders(Files.isRegularFile(file) ? 200 : 404, 0);
            if (Files.isRegularFile(file)) {
              Files.copy(file, exchange.getResponseBody());
            }
          }
        });
    server.start();
    return host;
  }

  private static void answer(HttpExchange exchange, int code, String location) throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Location", location);
      exchange.sendResponseHeaders(code, -1);
    }
  }
}
