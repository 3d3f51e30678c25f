package hors.syntax.testing;

/** A small file in each of the other tools' formats. */
public final class SampleTexts {
  public static final String INFSAT =
      """
      (* c *) Grammar.
      S -> F (fun x -> b x e) q.
      F f x -> f (a x).
      End.
      Terminals.
      q -> 0 * $.
      End.
      """;
  public static final String HOG =
      """
      // c
      name { "n" }
      terminals { A : o; [ : o -> o; }
      nonterminals { s : o; F : (o -> o) -> o; }
      rules {
        s = F [;
        F f = f (f A);
      }
      """;

  private SampleTexts() {}
}
