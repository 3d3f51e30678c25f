package hors.syntax.text;

import static org.assertj.core.api.Assertions.assertThat;

import hors.syntax.testing.SampleTexts;
import org.junit.jupiter.api.Test;

class FileFormatTest {

  @Test
  void aTextShowsItsFormatAfterAnyComments() {
    assertThat(FileFormat.ofText(SampleTexts.INFSAT)).contains(FileFormat.INFSAT);
    assertThat(FileFormat.ofText("slip\n Grammar.\nS -> e.\nEnd.")).contains(FileFormat.INFSAT);
    assertThat(FileFormat.ofText(SampleTexts.HOG)).contains(FileFormat.HOG);
    assertThat(FileFormat.ofText("\uFEFF/* /* */ %BEGING */ %BEGINCPDA")).contains(FileFormat.PDA);
    assertThat(FileFormat.ofText("/*\nGrammar.\nEnd.\n*/ %BEGING")).contains(FileFormat.HRS);
  }

  @Test
  void otherTextsShowNone() {
    assertThat(FileFormat.ofText("S -> a\nGrammar.\nGrammar -> c.")).isEmpty();
    assertThat(FileFormat.ofText("name : o.\nS -> name.")).isEmpty();
    assertThat(FileFormat.ofText("; driver\n[Version]\nSignature=\"$Windows NT$\"")).isEmpty();
    assertThat(FileFormat.ofText("// Rust\nfn main() {}")).isEmpty();
    assertThat(FileFormat.ofText("(* never closed")).isEmpty();
  }
}
