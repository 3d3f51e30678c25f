package hors.file;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
  private static final String TEXT = "/* Gödel 𝒜 */ S → λ 𝑥.\n";

  private static Analysis read(byte[] bytes) throws IOException {
    return SourceFile.read("a.hrs", new ByteArrayInputStream(bytes), RequireLevel.DEFAULT)
        .analysis();
  }

  @Test
  void anyBytesComeBackAsTheyWere() {
    Random random = new Random(1);
    // Marks, lead and trail bytes and the halves of UTF-16 pairs, so that all cases are frequent.
    int[] alphabet = {
      0xEF, 0xBB, 0xBF, 0xFF, 0xFE, 0xED, 0xB2, 0x80, 0xF0, 0x9F, 0xC3, 0xD8, 0xDC, 'a'
    };
    for (int round = 0; round < 20_000; round++) {
      byte[] bytes = new byte[2 * random.nextInt(6)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) alphabet[random.nextInt(alphabet.length)];
      }
      FileEncoding encoding = FileEncoding.of(bytes);
      assertThat(encoding.encode(encoding.decode(bytes))).isEqualTo(bytes);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkIsNoPartOfTheText(Charset charset) throws IOException {
    Analysis analysis = read(("\uFEFF" + TEXT).getBytes(charset));
    assertThat(analysis.text()).isEqualTo(TEXT);
    assertThat(analysis.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "X-UTF-32LE-BOM", "X-UTF-32BE-BOM"})
  void anotherWideEncodingGetsOneErrorThatNamesIt(Charset charset) throws IOException {
    assertThat(read(TEXT.getBytes(charset)).diagnostics())
        .singleElement()
        .matches(each -> each.code() == Code.ENCODING && each.message().contains("UTF-16"));
  }

  @Test
  void legacyBytesAreAnErrorOnlyOutsideComments() throws IOException {
    assertThat(read("/* ö */ S -> a ö.".getBytes(StandardCharsets.ISO_8859_1)).diagnostics())
        .singleElement()
        .matches(each -> each.code() == Code.ENCODING && each.span().start() == 15);
  }

  @Test
  void anEndlessStreamIsALimit() throws IOException {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] bytes, int start, int length) {
            Arrays.fill(bytes, start, start + length, (byte) ' ');
            return length;
          }
        };
    assertThat(SourceFile.read("-", endless, RequireLevel.DEFAULT).analysis().diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly(Code.LIMIT);
  }
}
