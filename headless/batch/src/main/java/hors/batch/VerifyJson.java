package hors.batch;

import com.google.gson.stream.JsonWriter;
import hors.analysis.result.PlacedCounterexample;
import hors.syntax.text.LineColumnRange;
import java.io.IOException;
import java.io.Writer;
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
      JsonReport.diagnostics(json, file.report());
      if (file.finding().counterexample().isPresent()) {
        counterexample(
            json.name("counterexample"), file.finding().counterexample().get(), file.report());
      }
      json.endObject();
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private static void counterexample(JsonWriter json, PlacedCounterexample found, FileReport file)
      throws IOException {
    json.beginObject().name("complete").value(found.complete()).name("nodes").beginArray();
    for (PlacedCounterexample.Node node : found.nodes()) {
      boolean root = node.parent() < 0;
      json.beginObject().name("parent").value(root ? null : Integer.valueOf(node.parent()));
      json.name("child").value(root ? null : Integer.valueOf(node.child()));
      LineColumnRange place = file.place(node.span());
      json.name("label").value(node.label()).name("line").value(place.line());
      json.name("column").value(place.column()).name("states").beginArray();
      for (String state : node.states()) {
        json.value(state);
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
  }
}
