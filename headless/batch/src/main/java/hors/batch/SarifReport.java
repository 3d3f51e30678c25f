package hors.batch;

import com.google.common.net.PercentEscaper;
import com.google.gson.stream.JsonWriter;
import hors.analysis.diagnostics.DiagnosticKind;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.LineColumnRange;
import hors.syntax.text.Span;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Writes a check as SARIF 2.1.0, the format that code-scanning services take. */
public final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String BASE = "SRCROOT";
  private static final PercentEscaper URI_PATH = new PercentEscaper("-._~/", false);
  private static final List<Code> RULES = List.of(Code.values());

  private final Path base;
  private final JsonWriter json;

  private SarifReport(Path base, Writer out) {
    this.base = base.normalize();
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  /** Files below {@code base} are named relative to it, as code-scanning services want them. */
  public static void write(CheckRun check, Path base, Writer out) throws IOException {
    new SarifReport(base, out).log(check);
    out.write('\n');
  }

  private void log(CheckRun check) throws IOException {
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool();
    invocation(check.fileErrors());
    String folder = base.toUri().toASCIIString();
    json.name("originalUriBaseIds").beginObject().name(BASE).beginObject();
    json.name("uri").value(folder.endsWith("/") ? folder : folder + "/").endObject().endObject();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("newlineSequences").beginArray().value("\r\n").value("\n").value("\r").endArray();
    json.name("results").beginArray();
    for (FileReport file : check.files()) {
      for (Diagnostic diagnostic : file.explained()) {
        result(file, diagnostic);
      }
    }
    json.endArray().endObject().endArray().endObject();
  }

  private void tool() throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value(ProductInfo.NAME).name("version").value(ProductInfo.version());
    json.name("rules").beginArray();
    for (Code code : RULES) {
      json.beginObject().name("id").value(code.id());
      text("shortDescription", DiagnosticKind.of(code).summary());
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void invocation(List<FileError> fileErrors) throws IOException {
    json.name("invocations").beginArray().beginObject();
    json.name("executionSuccessful").value(fileErrors.isEmpty());
    json.name("toolExecutionNotifications").beginArray();
    for (FileError fileError : fileErrors) {
      json.beginObject().name("level").value("error");
      message(fileError.message());
      json.endObject();
    }
    json.endArray().endObject().endArray();
  }

  private void result(FileReport file, Diagnostic diagnostic) throws IOException {
    json.beginObject().name("ruleId").value(diagnostic.code().id());
    json.name("ruleIndex").value(RULES.indexOf(diagnostic.code()));
    json.name("level").value(level(diagnostic.severity()));
    message(diagnostic.message());
    json.name("locations").beginArray().beginObject();
    location(file, diagnostic.span());
    json.endObject().endArray().name("relatedLocations").beginArray();
    int id = 0;
    for (RelatedPlace related : diagnostic.related()) {
      json.beginObject().name("id").value(++id);
      location(file, related.span());
      message(related.message());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static String level(Severity severity) {
    return switch (severity) {
      case ERROR, WARNING -> severity.id();
      case INFO, HINT -> "note";
    };
  }

  private void location(FileReport file, Span span) throws IOException {
    json.name("physicalLocation").beginObject().name("artifactLocation").beginObject();
    Path path = base.resolve(file.path()).normalize();
    if (!path.startsWith(base)) {
      json.name("uri").value(path.toUri().toASCIIString());
    } else {
      String relative = base.relativize(path).toString().replace(File.separatorChar, '/');
      json.name("uri").value(URI_PATH.escape(relative)).name("uriBaseId").value(BASE);
    }
    LineColumnRange place = file.place(span);
    json.endObject().name("region").beginObject();
    json.name("startLine").value(place.line()).name("startColumn").value(place.column());
    json.name("endLine").value(place.endLine()).name("endColumn").value(place.endColumn());
    json.endObject().endObject();
  }

  /** In SARIF {@code [text](target)} is a link, which a quoted name must not be able to make. */
  private void message(String message) throws IOException {
    text("message", message.replace("](", "\\]("));
  }

  private void text(String name, String text) throws IOException {
    json.name(name).beginObject().name("text").value(text).endObject();
  }
}
