package org.pitchwork.provisioning.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/** Finds out who signed a jar. */
public final class Signatures {
  private static final Pattern SIGNATURE_FILE =
      Pattern.compile("(?i)META-INF/([^/]*\\.(SF|RSA|DSA|EC)|SIG-[^/]*)");

  /** The owner of a certificate. Only the fingerprint proves anything. */
  public record Signer(String name, String fingerprint) {}

  private Signatures() {}

  /**
   * Returns the one who signed every file in the jar, if anyone did.
   *
   * @throws IOException if a file was changed after it was signed
   */
  public static Optional<Signer> signer(Path file) throws IOException {
    List<CodeSigner> common = null;
    try (var jar = new JarFile(file.toFile(), true)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.isDirectory() || SIGNATURE_FILE.matcher(entry.getName()).matches()) {
          continue;
        }
        // An entry is checked, and has signers, once it is read to its end.
        try (InputStream in = jar.getInputStream(entry)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
        List<CodeSigner> signers =
            entry.getCodeSigners() == null ? List.of() : List.of(entry.getCodeSigners());
        common = common == null ? signers : common.stream().filter(signers::contains).toList();
      }
      if (common == null || common.isEmpty()) {
        return Optional.empty();
      }
      var certificate =
          (X509Certificate) common.get(0).getSignerCertPath().getCertificates().get(0);
      return Optional.of(
          new Signer(
              certificate.getSubjectX500Principal().getName(), sha256(certificate.getEncoded())));
    } catch (SecurityException | GeneralSecurityException e) {
      throw new IOException("it was changed after it was signed: " + e.getMessage(), e);
    }
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
