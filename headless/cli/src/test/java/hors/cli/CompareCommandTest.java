package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompareCommandTest extends Workspace {
  @BeforeEach
  void writeTheLeftSide() throws IOException {
    write("a.hrs", SAFE);
  }

  @Test
  void countsWhatAgreesAndNeverSaysEqual() {
    String automaton = hors("to-pda", "a.hrs").out;
    Result result = piping(automaton, "compare", "--nodes", "50", "a.hrs", "-").endedWith(0);
    assertThat(result.out).isEqualTo("no difference so far: 50 nodes agreed, 0 undecided\n");
    assertThat(result.err).contains("--nodes");
  }

  @Test
  void namesTheFirstPathThatDiffers() {
    assertThat(piping(SAFE.replace("(b x)", "x"), "compare", "a.hrs", "-").endedWith(1).out)
        .isEqualTo(
            "the trees differ at path 2.1.1\n  a.hrs: `b` with 1 child\n  -: `e` with 0 children\n");
  }

  @Test
  void findsADifferenceFarBelowTheLevelsThatItCompares() throws IOException {
    String wide = "S -> " + "F (".repeat(40) + "leaf" + ")".repeat(40) + ". F x -> br x x.";
    write("a.hrs", wide);

    assertThat(piping(wide.replace("leaf", "other"), "compare", "a.hrs", "-").endedWith(1).out)
        .containsPattern("path ([12]\\.){39}[12]\n")
        .contains("`leaf`", "`other`");
  }

  @Test
  void aBranchThatLoopsIsUndecided() {
    assertThat(piping("S -> br e L. L -> L.", "compare", "--steps", "99", "a.hrs", "-").out)
        .contains("2 nodes agreed, 1 undecided");
  }

  @Test
  void reportsTheFaultsOfBothSides() {
    assertThat(piping(BROKEN, "compare", "-", "gone.hrs").endedWith(2).err)
        .contains("[syntax]", "cannot read gone.hrs");
  }
}
