package hors.batch;

import com.google.gson.stream.JsonWriter;
import hors.analysis.slow.FinitenessFinding;
import hors.analysis.slow.FinitenessFinding.CycleRule;
import hors.convert.FrontEndTerms;
import hors.syntax.text.LineColumnRange;
import hors.syntax.text.PrintableText;
import java.io.IOException;
import java.io.Writer;

/** Writes the answers on finiteness, for people or as JSON. */
public final class FinitenessReport {
  private FinitenessReport() {}

  /** The errors of one file, its answer, and the rules of its cycle; each line has its end. */
  public static String text(
      FinitenessRun.Answer answer,
      TerminalColours colours,
      FrontEndTerms terms,
      String timeoutOption) {
    FileReport file = answer.report();
    StringBuilder out = new StringBuilder();
    TextReport errors = new TextReport(file, colours, terms);
    file.diagnostics().forEach(error -> out.append(errors.describe(error)).append("\n\n"));
    String verdict = file.path() + ": " + answer.finding().result().id();
    out.append(PrintableText.of(verdict + ": " + message(answer.finding(), timeoutOption)));
    for (CycleRule rule : answer.finding().cycle()) {
      String place = rule.span().map(span -> file.place(span).in(file.path()) + ": ").orElse("");
      out.append("\n    ").append(PrintableText.of(place + rule.message()));
    }
    return out.append('\n').toString();
  }

  public static void writeJson(FinitenessRun run, String timeoutOption, Writer out)
      throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("version").value(1).name("files").beginArray();
    for (FinitenessRun.Answer answer : run.files()) {
      FinitenessFinding finding = answer.finding();
      json.beginObject().name("path").value(answer.report().path());
      json.name("result").value(finding.result().id());
      json.name("millis").value(answer.time().toMillis());
      json.name("message").value(message(finding, timeoutOption));
      json.name("rewritten").value(finding.ofRewrite());
      JsonReport.diagnostics(json, answer.report());
      json.name("cycle").beginArray();
      for (CycleRule rule : finding.cycle()) {
        json.beginObject().name("rule").value(rule.name());
        if (rule.span().isPresent()) {
          LineColumnRange place = answer.report().place(rule.span().get());
          json.name("line").value(place.line()).name("column").value(place.column());
        }
        json.name("grows").value(rule.grows()).endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private static String message(FinitenessFinding finding, String timeoutOption) {
    return finding
        .shortage()
        .map(lack -> VerifiedFile.shortage(lack, timeoutOption))
        .orElse(finding.reason());
  }
}
