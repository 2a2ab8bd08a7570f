package org.pitchwork.ssl.team;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

/** A team's private RSA key, from a PEM file as old or new versions of OpenSSL write it. */
public final class SigningKey {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN (RSA )?PRIVATE KEY-----([A-Za-z0-9+/=\\s]*+)-----END");

  /** In DER: version 0, and the identifier of RSA. With this, PKCS #1 becomes PKCS #8. */
  private static final byte[] RSA_PREAMBLE =
      HexFormat.of().parseHex("020100300d06092a864886f70d0101010500");

  private final PrivateKey key;

  private SigningKey(PrivateKey key) {
    this.key = key;
  }

  /** Reads a key, or throws an {@link InputException} that says what is wrong with the file. */
  public static SigningKey read(Path file) {
    String text = TextFile.read(file).text();
    Matcher block = BLOCK.matcher(text);
    if (!block.find()) {
      throw new InputException(file.toString(), 0, explain(text));
    }
    try {
      byte[] der = Base64.getMimeDecoder().decode(block.group(2));
      var spec = new PKCS8EncodedKeySpec(block.group(1) == null ? der : wrapped(der));
      return new SigningKey(KeyFactory.getInstance("RSA").generatePrivate(spec));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new InputException(file.toString(), 0, "the key is damaged, or is not an RSA key");
    }
  }

  byte[] sign(byte[] message) throws GeneralSecurityException {
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(key);
    signature.update(message);
    return signature.sign();
  }

  private static String explain(String text) {
    if (text.contains("ENCRYPTED")) {
      return "the key has a passphrase; write a copy without one with 'openssl rsa -in KEY -out"
          + " COPY'";
    }
    return text.contains("PUBLIC KEY")
        ? "this is the public key, which the game controller gets; name the private one"
        : "not a private key in PEM form; make one with 'openssl genrsa -out team.key.pem 2048'";
  }

  /** A sequence of the preamble and the key as a string of octets, each with a two-byte length. */
  private static byte[] wrapped(byte[] pkcs1) {
    int inner = RSA_PREAMBLE.length + 4 + pkcs1.length;
    return ByteBuffer.allocate(4 + inner)
        .putShort((short) 0x3082)
        .putShort((short) inner)
        .put(RSA_PREAMBLE)
        .putShort((short) 0x0482)
        .putShort((short) pkcs1.length)
        .put(pkcs1)
        .array();
  }
}
