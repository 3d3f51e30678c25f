package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest extends Workspace {
  private static final String UNTIDY = "S   ->  a ( b e ) .\n";
  private static final String TIDY = "S -> a (b e).\n";

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "ISO-8859-1,false"})
  void keepsEncodingLineEndsPermissionsAndLinks(Charset charset, boolean marked)
      throws IOException {
    String head = (marked ? "\uFEFF" : "") + "/* Gödel */\n";
    Path file = write("real/a.hrs", (head + UNTIDY).replace("\n", "\r\n").getBytes(charset));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.hrs"), Path.of("real/a.hrs"));
    hors("format", "link.hrs").endedWith(0);
    assertThat(file).hasBinaryContent((head + TIDY).replace("\n", "\r\n").getBytes(charset));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxrw----");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real").toFile().list()).containsExactly("a.hrs");
  }

  @Test
  void checkListsWhatWouldChangeAndChangesNothing() throws IOException {
    write("d/a.hrs", UNTIDY);
    write("d/b.hrs", TIDY);
    assertThat(hors("format", "--check", "d").endedWith(1).out)
        .isEqualTo("d/a.hrs is not formatted\n");
    assertThat(read("d/a.hrs")).isEqualTo(UNTIDY);
    hors("format", "d").endedWith(0);
    hors("format", "--check", "d").endedWith(0);
  }

  @Test
  void touchesNeitherATidyFileNorOneWithASyntaxError() throws IOException {
    Path tidy = Files.setLastModifiedTime(write("a.hrs", TIDY), FileTime.fromMillis(0));
    write("b.hrs", "T  ->  e.\n" + BROKEN);
    write("c.hrs", "S  ->  Missing.\n");
    assertThat(hors("format", ".").endedWith(1).err).contains("b.hrs:2:", "left as it is");
    assertThat(Files.getLastModifiedTime(tidy).toMillis()).isZero();
    assertThat(read("b.hrs")).isEqualTo("T  ->  e.\n" + BROKEN);
    assertThat(read("c.hrs")).isEqualTo("S -> Missing.\n");
  }

  @Test
  void filtersStandardInput() {
    assertThat(piping(UNTIDY, "format", "-").endedWith(0).out).isEqualTo(TIDY);
  }

  @Test
  void keepsHardLinksTogether() throws IOException {
    Path file = write("a.hrs", UNTIDY);
    Path link = Files.createLink(folder.resolve("b.hrs"), file);

    hors("format", "a.hrs").endedWith(0);

    assertThat(Files.isSameFile(file, link)).isTrue();
    assertThat(read("b.hrs")).isEqualTo(TIDY);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.hrs", "b.hrs");
  }
}
