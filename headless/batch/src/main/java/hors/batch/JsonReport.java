package hors.batch;

import com.google.gson.stream.JsonWriter;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.LineColumnRange;
import java.io.IOException;
import java.io.Writer;

/** Writes a check as JSON, in version 1 of the project's own format. */
public final class JsonReport {
  private JsonReport() {}

  public static void write(CheckRun check, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("version").value(1).name("files").beginArray();
    for (FileReport file : check.files()) {
      file(json, file);
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private static void file(JsonWriter json, FileReport file) throws IOException {
    json.beginObject().name("path").value(file.path());
    json.name("verdict").value(file.verdict().id());
    if (file.order().isPresent()) {
      json.name("order").value(file.order().getAsInt());
    }
    if (file.facts().isPresent()) {
      FileReport.Facts facts = file.facts().get();
      json.name("homogeneous").value(facts.homogeneous());
      json.name("incrementallyBound").value(facts.incrementallyBound());
      json.name("safe").value(facts.safe());
    }
    diagnostics(json, file);
    json.endObject();
  }

  /** Those of further texts say which one they lie in. */
  static void diagnostics(JsonWriter json, FileReport file, FileReport... further)
      throws IOException {
    json.name("diagnostics").beginArray();
    for (Diagnostic diagnostic : file.explained()) {
      diagnostic(json.beginObject(), diagnostic, file);
    }
    for (FileReport text : further) {
      for (Diagnostic diagnostic : text.explained()) {
        diagnostic(json.beginObject().name("path").value(text.path()), diagnostic, text);
      }
    }
    json.endArray();
  }

  private static void diagnostic(JsonWriter json, Diagnostic diagnostic, FileReport file)
      throws IOException {
    json.name("code").value(diagnostic.code().id());
    json.name("severity").value(diagnostic.severity().id());
    json.name("rule").value(diagnostic.rule());
    placed(json, diagnostic.message(), file.place(diagnostic.span()));
    json.name("related").beginArray();
    for (RelatedPlace related : diagnostic.related()) {
      placed(json.beginObject(), related.message(), file.place(related.span()));
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static void placed(JsonWriter json, String message, LineColumnRange place)
      throws IOException {
    json.name("message").value(message);
    json.name("line").value(place.line()).name("column").value(place.column());
    json.name("endLine").value(place.endLine()).name("endColumn").value(place.endColumn());
  }
}
