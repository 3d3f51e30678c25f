package hors.lsp.action;

import hors.analysis.slow.FinitenessFinding.CycleRule;
import hors.ide.verification.FinitenessTask;
import hors.ide.verification.PropertyLens;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;

/** The lenses with the answer on an InfSat file, and the way from them to the growing cycle. */
record FinitenessCommands(ClientSession session, DocumentSnapshot snapshot) {
  private static final String SHOW_CYCLE = "Show the cycle";

  /** With a rule's name after it, this is the argument of {@code hors.show}. */
  private static final String CYCLE = "cycle:";

  static boolean namesCycle(String argument) {
    return argument.startsWith(CYCLE);
  }

  List<CodeLens> lenses() {
    FinitenessTask task = snapshot.file().verification().finiteness().orElse(null);
    PropertyLens lens = task == null ? null : task.lens().orElse(null);
    if (task == null || lens == null) {
      return List.of();
    }
    List<Object> file = List.of(snapshot.uri());
    Command answer =
        switch (lens.click()) {
          case VERIFY -> new Command(lens.title(), PropertyCommands.VERIFY, file);
          case CANCEL -> new Command(lens.title(), PropertyCommands.CANCEL, file);
          default -> new Command(lens.title(), "");
        };
    answer.setTooltip(task.meaning());
    List<Command> commands = new ArrayList<>(List.of(answer));
    List<CycleRule> cycle = task.cycle();
    if (cycle.size() > 1 && session.hasViews()) {
      List<Object> choices =
          cycle.stream().<Object>map(rule -> goTo(describe(rule), rule)).toList();
      commands.add(new Command(SHOW_CYCLE, ServerCommands.CHOOSE, choices));
    } else if (!cycle.isEmpty()) {
      commands.add(goTo(SHOW_CYCLE, cycle.get(0)));
    }
    Range place = snapshot.range(lens.place());
    return commands.stream().map(command -> new CodeLens(place, command, null)).toList();
  }

  /** Selects a rule of the cycle. A client that has not listed the rules gets them as a message. */
  void show(String argument) {
    List<CycleRule> cycle =
        snapshot.file().verification().finiteness().map(FinitenessTask::cycle).orElse(List.of());
    CycleRule chosen =
        cycle.stream()
            .filter(rule -> argument.equals(CYCLE + rule.name()))
            .findFirst()
            .orElse(null);
    if (chosen == null) {
      session.inform("The text has changed, and no growing cycle through that rule is known.");
      return;
    }
    session.select(snapshot.uri(), rangeOf(chosen));
    if (!session.hasViews() || !session.can(ClientFeature.SHOW_DOCUMENTS)) {
      session.inform(cycle.stream().map(this::describe).collect(Collectors.joining(". ", "", ".")));
    }
  }

  private Command goTo(String title, CycleRule rule) {
    return new Command(title, ServerCommands.SHOW, List.of(snapshot.uri(), CYCLE + rule.name()));
  }

  private String describe(CycleRule rule) {
    return "Line " + (rangeOf(rule).getStart().getLine() + 1) + ": " + rule.message();
  }

  private Range rangeOf(CycleRule rule) {
    return snapshot.range(rule.span().orElseThrow());
  }
}
