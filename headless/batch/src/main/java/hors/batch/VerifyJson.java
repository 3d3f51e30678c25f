package hors.batch;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.slow.PropertyFinding;
import hors.syntax.text.LineColumnRange;
import hors.syntax.text.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** Writes the answers for properties as JSON, in version 1 of the project's own format. */
public final class VerifyJson {
  private VerifyJson() {}

  public static void write(VerifyRun run, String timeoutOption, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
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
      counterexample(json, file.finding().counterexample(), file.report());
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
        counterexample(json, property.counterexample(), file.report());
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private static void counterexample(
      JsonWriter json, Optional<PlacedCounterexample> given, FileReport file) throws IOException {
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
    for (PlacedCounterexample.Node node : found.nodes()) {
      node(json, node, file);
    }
    json.endArray().endObject();
  }

  private static void node(JsonWriter json, PlacedCounterexample.Node node, FileReport file)
      throws IOException {
    boolean root = node.parent() < 0;
    // A node stands on one line, or its calls would take hundreds.
    json.beginObject().setFormattingStyle(FormattingStyle.COMPACT);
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
    json.endObject().setFormattingStyle(FormattingStyle.PRETTY);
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
