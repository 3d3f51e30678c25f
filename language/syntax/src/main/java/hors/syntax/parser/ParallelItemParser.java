package hors.syntax.parser;

import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/**
 * Parses runs of tokens into items, on several cores if there are many. How a run reads depends on
 * its section, which the runs before it decide. So a batch is parsed ahead in the latest section
 * that is known, and again if that proves wrong.
 */
final class ParallelItemParser<C> implements AutoCloseable {
  private static final int BATCH_RUNS = 500;

  /** An item with its place in the text. */
  record Placed<C>(Item<C> item, int start, boolean startsRun) {}

  private record Batch<C>(List<List<Token>> runs, String section, Future<List<Placed<C>>> items) {}

  private final FileNotation<C> notation;
  private final String text;
  private final Consumer<Placed<C>> sink;
  private final ModelsByShape models = new ModelsByShape();
  private final Deque<Batch<C>> started = new ArrayDeque<>();
  private List<List<Token>> waiting = new ArrayList<>();
  private String section;

  /** The sink gets the items in their order, on the caller's thread. */
  ParallelItemParser(
      FileNotation<C> notation, String text, String section, Consumer<Placed<C>> sink) {
    this.notation = notation;
    this.text = text;
    this.section = section;
    this.sink = sink;
  }

  /** Takes the tokens of the next run, if it has any, and clears the list. */
  void take(List<Token> run) {
    if (!run.isEmpty()) {
      waiting.add(new ArrayList<>(run));
      run.clear();
    }
    if (waiting.size() == BATCH_RUNS) {
      if (started.size() == DeepStack.WORKERS) {
        deliverOldest();
      }
      List<List<Token>> runs = waiting;
      String guess = section;
      FutureTask<List<Placed<C>>> task = new FutureTask<>(() -> parse(runs, guess));
      started.add(new Batch<>(runs, guess, task));
      waiting = new ArrayList<>();
      new DeepStack(task).start();
    }
  }

  /** Gives the sink all the items so far, and returns the section after them. */
  String finish() {
    while (!started.isEmpty()) {
      deliverOldest();
    }
    deliver(parse(waiting, section));
    waiting.clear();
    return section;
  }

  private void deliverOldest() {
    Batch<C> batch = started.remove();
    if (batch.section.equals(section)) {
      deliver(DeepStack.await(batch.items));
    } else {
      batch.items.cancel(true);
      deliver(parse(batch.runs, section));
    }
  }

  private void deliver(List<Placed<C>> items) {
    for (Placed<C> placed : items) {
      sink.accept(placed);
      section = placed.item.sectionAfter();
    }
  }

  private List<Placed<C>> parse(List<List<Token>> runs, String firstSection) {
    List<Placed<C>> items = new ArrayList<>(runs.size());
    String current = firstSection;
    for (List<Token> run : runs) {
      List<Integer> splits = notation.splits(current, run, text);
      int from = 0;
      for (int i = 0; i <= splits.size(); i++) {
        Cancellation.check();
        int to = i < splits.size() ? splits.get(i) : run.size();
        ItemReader reader = new ItemReader(notation.parser(), models, text, run.subList(from, to));
        Item<C> item = notation.read(current, reader);
        items.add(new Placed<>(item, run.get(from).start(), i == 0));
        current = item.sectionAfter();
        from = to;
      }
    }
    return items;
  }

  /** Stops the batches that a failure or an interrupt has left running. */
  @Override
  public void close() {
    for (Batch<C> batch : started) {
      batch.items.cancel(true);
    }
  }
}
