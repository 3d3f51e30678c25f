package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest extends EveryClientFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Go    | F : o -> o. S -> ‸F e. /* F */ F x -> x.  | Go : o -> o. S -> Go e. /* F */ Go x -> x.
          y     | S -> F y. F ‸x -> a x. G x -> x.          | S -> F y. F y -> a y. G x -> x.
          x     | S -> ‸e. F x -> x.                        | S -> x. F x -> x.
          '['   | S -> ‸a e. %BEGINA a a -> a. %ENDA        | S -> '[' e. %BEGINA a '[' -> a. %ENDA
          A     | S -> a e. %BEGINA ‸a a -> a. %ENDA        | S -> a e. %BEGINA A a -> A. %ENDA
          top   | S -> e. %BEGINATA ‸q e -> true. %ENDATA   | S -> e. %BEGINATA top e -> true. %ENDATA
          c     | S -> ‸'a'e.                               | S -> c e.
          y     | F ‸x -> G x (_fun y -> y).                | F y -> G y (_fun y -> y).
          y     | F x ‸x -> x.                              | F x y -> x.
          Ж     | S -> ‸F (. F x -> F ) x.                  | S -> Ж (. Ж x -> Ж ) x.
          y     | F ‸\u00E9 -> a e\u0301.                    | F y -> a y.
          G     | S -> ‸\u00C9. E\u0301 -> e.                | S -> G. G -> e.
          F     | S -> ‸F. F -> e.                          | S -> F. F -> e.
          End   | Grammar. S -> ‸F. F -> e. End.            | Grammar. S -> End . End -> e. End.
          start | %BEGINPDA start ‸q q. q q -> emit q q.    | %BEGINPDA start start q. start q -> emit q start.
          """)
  void renames(String name, String before, String after) {
    assertThat(after(rename(before, name).join())).isEqualTo(after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          G     | S -> ‸F. F -> G. G -> e.          | there is a non-terminal `G` already
          G     | S -> br ‸F G. F -> e.             | there is a non-terminal `G` already
          'e'   | S -> ‸a e.                        | there is a terminal `e` already
          b     | S -> ‸e. %BEGINR b -> 2. %ENDR    | there is a terminal `b` already
          top   | S -> e. %BEGINA ‸q e -> . %ENDA   | it accepts everything
          r     | S -> e. %BEGINA ‸q a -> r. %ENDA  | there is a state `r` already
          '['   | S -> e. %BEGINA ‸q e -> . %ENDA   | is no identifier
          \u00E9 | F ‸x e\u0301 -> x.               | there is a parameter `\u00E9` already
          y     | F ‸x y -> x.                      | there is a parameter `y` already
          a     | F ‸x -> a x.                      | it would capture the terminal `a` on line 1
          x     | F x -> G (_fun ‸y -> br x y).     | it would capture the parameter `x`
          x     | F x -> ‸a x.                      | the parameter `x` on line 1 would capture it
          y     | F ‸x -> G (_fun y -> x).          | the parameter `y` on line 1 would capture it
          f     | S -> ‸F. F -> e.                  | would be a terminal
          X     | F ‸x -> x.                        | would be a non-terminal
          a b   | S -> ‸e.                          | is not a name
          _case | S -> ‸e.                          | is not a name
          ""    | S -> ‸e.                          | is not a name
          c     | S -‸> e.                          | no name here
          fun   | Grammar. S -> ‸c. End.            | is a keyword
          t     | Grammar. S -> ‸c e e. End.        | `t` has a fixed meaning
          'x'   | Grammar. S -> ‸c. End.            | is not a name
          r     | %BEGINPDA ‸q z -> goto r.         | there is a state `r` already
          """)
  void refuses(String name, String marked, String reason) {
    assertThatThrownBy(rename(marked, name)::join).hasMessageContaining(reason);
  }

  @Test
  void preparesWithTheWrittenName() {
    assertMarks(
        "S -> «'a‸ b'» e.",
        at ->
            List.of(
                service
                    .prepareRename(new PrepareRenameParams(id, at))
                    .join()
                    .getSecond()
                    .getRange()));
    Position inComment = open("S -> e. /* ‸S */");
    assertThat(service.prepareRename(new PrepareRenameParams(id, inComment)).join()).isNull();
  }

  private CompletableFuture<WorkspaceEdit> rename(String marked, String name) {
    Position at = open(marked);
    return service.rename(new RenameParams(id, at, name));
  }
}
