package hors.grammar.export;

import hors.grammar.analysis.Analysis;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import hors.grammar.convert.ReadBack;
import hors.grammar.scheme.SchemeAnalysis;
import hors.theory.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/** The same scheme for another tool. */
public final class Export {
  private Export() {}

  /** A scheme that is in the target's format already comes back as it is. */
  public static Conversion to(Target target, Analysis input) {
    return Conversions.ofScheme(input, scheme -> export(target, scheme));
  }

  private static Conversion export(Target target, SchemeAnalysis input) {
    if (target != Target.HORSAT && target.format() == input.format()) {
      return new Conversion.Done(
          input.text(), input.format(), input.typed().order(), List.of(), List.of());
    }
    Typed scheme = Retyping.of(input, target);
    Renaming renaming = new Renaming(target, scheme.scheme(), input);
    String text = new TargetPrinter(target, input, renaming).file(scheme);
    Tree expected = input.tree().orElseThrow().relabelled(renaming::terminal);
    Analysis output = ReadBack.of(text, target.format(), expected);
    List<String> notes = new ArrayList<>(renaming.notes());
    notes.addAll(new Losses(target, input).notes(output));
    return new Conversion.Done(
        text, target.format(), output.order().orElseThrow(), List.of(), notes);
  }
}
