package hors.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.io.CharStreams;
import com.google.gson.stream.JsonWriter;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.slow.PropertyFinding;
import hors.syntax.text.LineColumnRange;
import hors.syntax.text.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Writes the answers for properties as JSON, in version 1 of the project's own format. */
public final class VerifyJson {
  private VerifyJson() {}

  public static void write(VerifyRun run, String timeoutOption, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("version").value(1).name("files").beginArray();
    for (VerifiedFile file : run.files()) {
      json.beginObject().name("path").value(file.report().path());
      json.name("result").value(file.finding().result().id());
      json.name("millis").value(file.time().toMillis());
      Optional<String> shortage = file.shortage(timeoutOption);
      if (shortage.isPresent()) {
        json.name("message").value(shortage.get());
      }
      JsonReport.diagnostics(json, file.report(), file.given());
      // The file repeats the counterexample of its first violated property, which can be long.
      IdentityHashMap<PlacedCounterexample, List<String>> nodes = new IdentityHashMap<>();
      for (PropertyFinding property : file.finding().properties()) {
        if (property.counterexample().isPresent()) {
          PlacedCounterexample found = property.counterexample().get();
          nodes.put(found, nodeLines(found, file.report()));
        }
      }
      counterexample(json, file.finding().counterexample(), nodes);
      json.name("properties").beginArray();
      for (PropertyFinding property : file.finding().properties()) {
        json.beginObject()
            .name("name")
            .value(property.name())
            .name("result")
            .value(property.result().id());
        if (property.shortage().isPresent()) {
          json.name("message")
              .value(VerifiedFile.shortage(property.shortage().get(), timeoutOption));
        } else if (property.counterexample().isPresent()) {
          json.name("message").value(property.diagnostics().get(0).message());
        }
        counterexample(json, property.counterexample(), nodes);
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private static void counterexample(
      JsonWriter json,
      Optional<PlacedCounterexample> given,
      IdentityHashMap<PlacedCounterexample, List<String>> nodes)
      throws IOException {
    if (given.isEmpty()) {
      return;
    }
    PlacedCounterexample found = given.get();
    json.name("counterexample").beginObject().name("complete").value(found.complete());
    json.name("ending").value(found.ending().id());
    if (found.loopsTo() >= 0) {
      json.name("loopsTo").value(found.loopsTo());
    }
    json.name("nodes").beginArray();
    for (String node : requireNonNull(nodes.get(found))) {
      json.jsonValue(node);
    }
    json.endArray().endObject();
  }

  /** A node stands on one line, or its calls would take hundreds. */
  private static List<String> nodeLines(PlacedCounterexample found, FileReport file)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (PlacedCounterexample.Node node : found.nodes()) {
      StringBuilder line = new StringBuilder();
      node(new JsonWriter(CharStreams.asWriter(line)), node, file);
      lines.add(line.toString());
    }
    return lines;
  }

  private static void node(JsonWriter json, PlacedCounterexample.Node node, FileReport file)
      throws IOException {
    boolean root = node.parent() < 0;
    json.beginObject();
    json.name("parent").value(root ? null : Integer.valueOf(node.parent()));
    json.name("child").value(root ? null : Integer.valueOf(node.child()));
    place(json.name("label").value(node.label()), node.span(), file);
    strings(json.name("states"), node.states());
    if (!node.owed().isEmpty()) {
      strings(json.name("owed"), node.owed());
    }
    PlacedCounterexample.Rewriting rewriting = node.rewriting();
    if (rewriting.use().isPresent()) {
      place(json.name("usedAt").beginObject(), rewriting.use().get(), file).endObject();
    }
    json.name("calls").beginArray();
    for (PlacedCounterexample.Call call : rewriting.calls()) {
      place(json.beginObject().name("rule").value(call.rule()), call.span(), file).endObject();
    }
    json.endArray();
    if (rewriting.callsOmitted() > 0) {
      json.name("callsOmitted").value(rewriting.callsOmitted());
    }
    json.endObject();
  }

  private static JsonWriter place(JsonWriter json, Span span, FileReport file) throws IOException {
    LineColumnRange place = file.place(span);
    return json.name("line").value(place.line()).name("column").value(place.column());
  }

  private static void strings(JsonWriter json, List<String> strings) throws IOException {
    json.beginArray();
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
  }
}
