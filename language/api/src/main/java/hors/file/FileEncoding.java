package hors.file;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * How a file holds its text. Decoding loses nothing: a byte that is not UTF-8 becomes one of the
 * lone surrogates U+DC80 to U+DCFF, which no valid file holds, and is that byte again when encoded.
 */
public enum FileEncoding {
  UTF_8_WITH_MARK(0xEF, 0xBB, 0xBF),
  UTF_16LE(0xFF, 0xFE),
  UTF_16BE(0xFE, 0xFF),
  UTF_8;

  private static final int ESCAPE = 0xDC00;

  /** The byte-order mark, with a character for each byte. */
  private final String mark;

  FileEncoding(int... mark) {
    this.mark = new String(mark, 0, mark.length);
  }

  /** The encoding that the bytes' mark stands for. */
  public static FileEncoding of(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(3, bytes.length), StandardCharsets.ISO_8859_1);
    for (FileEncoding encoding : values()) {
      if (start.startsWith(encoding.mark)) {
        return encoding;
      }
    }
    return UTF_8;
  }

  /** The text, without the byte-order mark. */
  public String decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).position(mark.length());
    if (isWide()) {
      String whole = in.order(byteOrder()).asCharBuffer().toString();
      return bytes.length % 2 == 0 ? whole : whole + escape(bytes[bytes.length - 1]);
    }
    String quick = new String(bytes, mark.length(), in.remaining(), StandardCharsets.UTF_8);
    if (quick.indexOf(0xFFFD) < 0) {
      return quick;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(escape(in.get()));
    }
    return out.flip().toString();
  }

  /** The bytes of a whole file, from its byte-order mark on. */
  public byte[] encode(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length() + mark.length());
    out.writeBytes(mark.getBytes(StandardCharsets.ISO_8859_1));
    if (isWide()) {
      ByteBuffer units = ByteBuffer.allocate(2 * text.length()).order(byteOrder());
      units.asCharBuffer().put(text);
      out.writeBytes(units.array());
      return out.toByteArray();
    }
    int written = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if ((text.codePointAt(i) & ~0x7F) == (ESCAPE | 0x80)) {
        out.writeBytes(text.substring(written, i).getBytes(StandardCharsets.UTF_8));
        out.write(text.charAt(i) - ESCAPE);
        written = i + 1;
      }
    }
    out.writeBytes(text.substring(written).getBytes(StandardCharsets.UTF_8));
    return out.toByteArray();
  }

  private static char escape(byte stray) {
    return (char) (ESCAPE | 0x80 | (stray & 0x7F));
  }

  private boolean isWide() {
    return this == UTF_16LE || this == UTF_16BE;
  }

  private ByteOrder byteOrder() {
    return this == UTF_16LE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }
}
