package hors.pictures.trace;

import com.google.gson.stream.JsonWriter;
import hors.analysis.result.Analysis;
import hors.pictures.format.JsonPlaces;
import hors.pictures.graph.NodeLabels;
import hors.syntax.text.HyphenatedId;
import hors.theory.automaton.HigherOrderStack;
import hors.theory.traversal.Occurrence;
import hors.theory.traversal.Step;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Every step of a trace, as JSON. Steps are numbered from 1. */
public final class TraceJson {
  private TraceJson() {}

  public static void write(Trace trace, Analysis source, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("steps").beginArray();
    Iterator<Integer> path = trace.path().iterator();
    for (TraceStep traceStep : trace.steps()) {
      json.beginObject();
      if (traceStep instanceof TraceStep.OfScheme scheme) {
        write(scheme.step(), json);
      } else if (traceStep instanceof TraceStep.OfAutomaton automaton) {
        json.name("state").value(automaton.configuration().state());
        json.name("symbol").value(automaton.configuration().stack().top());
      }
      if (traceStep.terminal().isPresent()) {
        json.name("emits").value(traceStep.terminal().get());
        if (path.hasNext()) {
          json.name("child").value(path.next());
        }
      }
      JsonPlaces.place(traceStep.origin(), source, json);
      json.name("stack").value(TraceTable.stack(traceStep, TraceNotation.PLAIN)).endObject();
    }
    json.endArray();
    json.name("end").value(HyphenatedId.of(trace.end().name()));
    if (trace.last() instanceof TraceStep.OfScheme scheme) {
      Occurrence end = scheme.step().occurrence();
      write("pView", end.pView(), json);
      write("oView", end.oView(), json);
      write("longOView", end.longOView(), json);
      var lambdas = scheme.step().orderDecomposition(0).stream().map(HigherOrderStack::top);
      write("orderDecomposition", lambdas.toList(), json);
    }
    json.endObject();
    out.write('\n');
  }

  private static void write(Step step, JsonWriter json) throws IOException {
    json.name("rule").value(step.rule().name());
    json.name("stackSafe").value(step.isStackSafe());
    json.name("node").value(NodeLabels.text(step.node()));
    json.name("order").value(step.node().order());
    Optional<Occurrence> pointer = step.occurrence().pointer();
    if (pointer.isPresent()) {
      json.name("pointer").value(pointer.get().index() + 1L);
    }
    Optional<Step.Collapse> collapse = step.collapse();
    if (collapse.isPresent()) {
      json.name("collapseDiffers").value(collapse.get().differsFromPop());
    }
  }

  private static void write(String name, List<Occurrence> view, JsonWriter json)
      throws IOException {
    json.name(name).jsonValue(view.stream().map(at -> at.index() + 1).toList().toString());
  }
}
