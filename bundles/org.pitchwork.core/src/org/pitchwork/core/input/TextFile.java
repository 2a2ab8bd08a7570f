package org.pitchwork.core.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text as people save it, with what is needed to write the same bytes back. The encoding comes from
 * a byte-order mark, the zero bytes of UTF-16 or an XML declaration, and is otherwise UTF-8. A code
 * page that the file does not declare is refused, since a guess could change names silently.
 *
 * @param source the name to use in faults
 * @param text the content without its byte-order mark; line ends are as they were
 */
public record TextFile(String source, String text, Charset charset, boolean byteOrderMark) {
  private static final int MOST_BYTES = 16 << 20;

  private static final String MARK = "\uFEFF";
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  /** Wraps text that did not come from bytes. */
  public static TextFile of(String source, String text) {
    return new TextFile(source, text, UTF_8, false);
  }

  /** Reads a file, or throws an {@link InputException} that says why it cannot. */
  public static TextFile read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  /** Reads a stream to its end, leaving it open. */
  public static TextFile read(String source, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new InputException(
          source, 0, "larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
    }
    return decode(source, bytes);
  }

  /** Decodes bytes, or throws an {@link InputException} that names the first bad line. */
  public static TextFile decode(String source, byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new TextFile(source, decodeFrom(source, bytes, mark.length, charset), charset, true);
      }
    }
    Charset charset = unmarkedUtf16(bytes).or(() -> declared(source, bytes)).orElse(UTF_8);
    return new TextFile(source, decodeFrom(source, bytes, 0, charset), charset, false);
  }

  /** Returns other text in the same encoding. */
  public TextFile withText(String newText) {
    return new TextFile(source, newText, charset, byteOrderMark);
  }

  /** Encodes the text, or throws an {@link InputException} if its encoding lacks a character. */
  public byte[] toBytes() {
    try {
      ByteBuffer encoded =
          charset.newEncoder().encode(CharBuffer.wrap(byteOrderMark ? MARK + text : text));
      byte[] bytes = new byte[encoded.remaining()];
      encoded.get(bytes);
      return bytes;
    } catch (CharacterCodingException e) {
      throw new InputException(source, 0, "has a character that " + charset + " cannot store");
    }
  }

  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    if (bytes.length < 2 || (bytes[0] == 0) == (bytes[1] == 0)) {
      return Optional.empty();
    }
    return Optional.of(bytes[0] == 0 ? UTF_16BE : UTF_16LE);
  }

  private static Optional<Charset> declared(String source, byte[] bytes) {
    Matcher matcher =
        DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 256), ISO_8859_1));
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    String name = matcher.group(1);
    if (!Charset.isSupported(name)) {
      throw new InputException(source, 1, "unknown encoding '" + name + "'; save it as UTF-8");
    }
    // The declaration was just read as ASCII, so one that says UTF-16 is left from an earlier save.
    return Optional.of(Charset.forName(name))
        .filter(c -> c.canEncode() && "<".getBytes(c).length == 1);
  }

  private static String decodeFrom(String source, byte[] bytes, int start, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    try {
      return charset.newDecoder().decode(in).toString();
    } catch (CharacterCodingException e) {
      String good = new String(bytes, start, in.position() - start, charset);
      int line = (int) (good + ".").lines().count();
      throw new InputException(
          source, line, "this line is not " + charset + " text; save the file as UTF-8");
    }
  }
}
