package hors.batch;

import com.google.common.net.PercentEscaper;
import com.google.gson.stream.JsonWriter;
import hors.analysis.diagnostics.DiagnosticKind;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.slow.PropertyFinding;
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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a check as SARIF 2.1.0, the format that code-scanning services take. */
public final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String BASE = "SRCROOT";
  private static final PercentEscaper URI_PATH = new PercentEscaper("-._~/", false);
  private static final List<Code> RULES = List.of(Code.values());

  // GitHub's code scanning rejects a whole report that goes past one of these.
  private static final int MOST_RESULTS = 25_000;
  private static final int MOST_LOCATIONS = 1_000;

  private static final int MOST_FLOWS = 20;

  private record FileDiagnostic(FileReport file, Diagnostic diagnostic) {}

  private final Path base;
  private final List<VerifiedFile> verified = new ArrayList<>();

  /** By the path of its file and its message. */
  private final Map<List<String>, PropertyFinding> violations = new HashMap<>();

  private final JsonWriter json;

  private SarifReport(Path base, Writer out) {
    this.base = base.normalize();
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  /** Files below {@code base} are named relative to it, as code-scanning services want them. */
  public static void write(CheckRun check, Path base, Writer out) throws IOException {
    new SarifReport(base, out).log("check", check);
    out.write('\n');
  }

  /** The report of a run of {@code check} or {@code verify} that could not start. */
  public static void writeFailure(String command, FileError reason, Path base, Writer out)
      throws IOException {
    new SarifReport(base, out).log(command, new CheckRun(List.of(), List.of(reason)));
    out.write('\n');
  }

  /**
   * The same for properties. A counterexample is a code flow, and an undecided file an error of the
   * run.
   */
  public static void write(VerifyRun run, String timeoutOption, Path base, Writer out)
      throws IOException {
    SarifReport report = new SarifReport(base, out);
    List<FileError> unanswered = new ArrayList<>(run.fileErrors());
    List<FileReport> texts = new ArrayList<>();
    for (VerifiedFile file : run.files()) {
      report.verified.add(file);
      String path = file.report().path();
      if (!file.finding().wasRead()) {
        unanswered.add(new FileError(VerifyText.answer(file, timeoutOption)));
        continue;
      }
      texts.addAll(List.of(file.report(), file.given()));
      for (PropertyFinding property : file.finding().properties()) {
        String subject = path + ": " + (file.namesProperties() ? property.name() + ": " : "");
        property
            .shortage()
            .ifPresent(
                lack ->
                    unanswered.add(
                        new FileError(
                            subject + "undecided: " + VerifiedFile.shortage(lack, timeoutOption))));
        if (property.counterexample().isPresent()) {
          report.violations.put(List.of(path, property.diagnostics().get(0).message()), property);
        }
      }
    }
    report.log("verify", new CheckRun(texts, unanswered));
    out.write('\n');
  }

  private void log(String command, CheckRun check) throws IOException {
    List<String> omissions = new ArrayList<>();
    List<FileDiagnostic> results = results(check, omissions);
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool();
    // Without a category of its own, one upload would replace the other's results.
    json.name("automationDetails")
        .beginObject()
        .name("id")
        .value(ProductInfo.NAME + "/" + command + "/")
        .endObject();
    invocation(check.fileErrors(), omissions);
    String folder = base.toUri().toASCIIString();
    json.name("originalUriBaseIds").beginObject().name(BASE).beginObject();
    json.name("uri").value(folder.endsWith("/") ? folder : folder + "/").endObject().endObject();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("newlineSequences").beginArray().value("\r\n").value("\n").value("\r").endArray();
    if (!verified.isEmpty()) {
      verdicts();
    }
    json.name("results").beginArray();
    for (FileDiagnostic result : results) {
      result(result.file(), result.diagnostic());
    }
    json.endArray().endObject().endArray().endObject();
  }

  /** A result stands for a finding, so the verdicts on all properties are listed apart. */
  private void verdicts() throws IOException {
    json.name("properties").beginObject().name("verdicts").beginArray();
    for (VerifiedFile file : verified) {
      for (PropertyFinding property : file.finding().properties()) {
        json.beginObject()
            .name("path")
            .value(file.report().path())
            .name("name")
            .value(property.name());
        json.name("result").value(property.result().id()).endObject();
      }
    }
    json.endArray().endObject();
  }

  /** In the order of the files, unless there are too many: then the gravest, and first. */
  private static List<FileDiagnostic> results(CheckRun check, List<String> omissions) {
    List<FileDiagnostic> results = new ArrayList<>();
    for (FileReport file : check.files()) {
      file.explained().forEach(each -> results.add(new FileDiagnostic(file, each)));
    }
    if (results.size() > MOST_RESULTS) {
      omissions.add(
          "only the gravest "
              + MOST_RESULTS
              + " of "
              + results.size()
              + " results are listed; "
              + "the others are left out, and `hors check --format json` has all");
      results.sort(Comparator.comparing(each -> each.diagnostic().severity()));
      results.subList(MOST_RESULTS, results.size()).clear();
    }
    if (results.stream().anyMatch(each -> relatedLeftOut(each.diagnostic()) > 0)) {
      omissions.add(
          "related locations are left out where a result has more than "
              + MOST_LOCATIONS
              + " locations");
    }
    return results;
  }

  /** The result's own location counts towards the limit. */
  private static int relatedLeftOut(Diagnostic diagnostic) {
    return Math.max(0, diagnostic.related().size() + 1 - MOST_LOCATIONS);
  }

  private void tool() throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value(ProductInfo.NAME).name("version").value(ProductInfo.version());
    json.name("rules").beginArray();
    for (Code code : RULES) {
      json.beginObject().name("id").value(code.id());
      DiagnosticKind kind = DiagnosticKind.of(code);
      text("shortDescription", kind.summary());
      text("fullDescription", kind.summary() + " " + kind.explanation());
      text("help", kind.explanation());
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void invocation(List<FileError> fileErrors, List<String> omissions) throws IOException {
    json.name("invocations").beginArray().beginObject();
    json.name("executionSuccessful").value(fileErrors.isEmpty());
    json.name("toolExecutionNotifications").beginArray();
    for (FileError fileError : fileErrors) {
      notification("error", fileError.message());
    }
    for (String omission : omissions) {
      notification("warning", omission);
    }
    json.endArray().endObject().endArray();
  }

  private void notification(String level, String message) throws IOException {
    json.beginObject().name("level").value(level);
    message(message);
    json.endObject();
  }

  private void result(FileReport file, Diagnostic diagnostic) throws IOException {
    json.beginObject().name("ruleId").value(diagnostic.code().id());
    json.name("ruleIndex").value(RULES.indexOf(diagnostic.code()));
    json.name("level").value(level(diagnostic.severity()));
    int leftOut = relatedLeftOut(diagnostic);
    String note = " (" + Plurals.count(leftOut, "related location") + " left out)";
    message(diagnostic.message() + (leftOut > 0 ? note : ""));
    json.name("locations").beginArray().beginObject();
    location(file, diagnostic.span());
    json.endObject().endArray().name("relatedLocations").beginArray();
    int id = 0;
    for (RelatedPlace related :
        diagnostic.related().subList(0, diagnostic.related().size() - leftOut)) {
      json.beginObject().name("id").value(++id);
      location(file, related.span());
      message(related.message());
      json.endObject();
    }
    json.endArray();
    PropertyFinding violated = violations.get(List.of(file.path(), diagnostic.message()));
    if (violated != null) {
      json.name("properties").beginObject().name("property").value(violated.name()).endObject();
      codeFlows(file, violated.counterexample().orElseThrow());
    }
    json.endObject();
  }

  /** A flow reads as a path, so each branch gets its own. */
  private void codeFlows(FileReport file, PlacedCounterexample found) throws IOException {
    int[] leaves =
        IntStream.range(0, found.nodes().size())
            .filter(i -> found.nodes().get(i).next().isEmpty())
            .toArray();
    if (leaves.length == 0) {
      return;
    }
    int flows = Math.min(leaves.length, MOST_FLOWS);
    BitSet folded = new BitSet();
    found.runs().stream()
        .filter(run -> run.size() > 1)
        .forEach(run -> folded.set(run.start(), run.end()));
    json.name("codeFlows").beginArray();
    for (int flow = 0; flow < flows; flow++) {
      List<Integer> route = found.routeTo(leaves[flow]);
      List<Integer> shown = PlacedCounterexample.ends(route, MOST_LOCATIONS / 2 / flows);
      int leftOut = route.size() - shown.size();
      json.beginObject();
      message(
          (leaves.length > 1 ? "branch " + (flow + 1) + " of " + leaves.length + " of " : "")
              + "the counterexample from the root"
              + endingOf(found)
              + (leftOut > 0 ? ", less " + Plurals.count(leftOut, "node") + " in its middle" : ""));
      json.name("threadFlows").beginArray().beginObject().name("locations").beginArray();
      for (int index : shown) {
        PlacedCounterexample.Node node = found.nodes().get(index);
        json.beginObject()
            .name("importance")
            .value(folded.get(index) ? "unimportant" : "essential");
        json.name("location").beginObject();
        location(file, node.place());
        message(
            node.description()
                + (index == found.loopsTo() ? "; from here on the path repeats for ever" : ""));
        json.endObject().endObject();
      }
      json.endArray().endObject().endArray().endObject();
    }
    json.endArray();
  }

  private static String endingOf(PlacedCounterexample found) {
    return switch (found.ending()) {
      case REJECTED -> found.complete() ? "" : ", cut short";
      case LOOP -> ", which ends in a loop";
      case INFINITE -> ", which goes on for ever";
    };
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

  /** Single braces would make a placeholder. */
  private void text(String name, String text) throws IOException {
    String literal = text.replace("{", "{{").replace("}", "}}");
    json.name(name).beginObject().name("text").value(literal).endObject();
  }
}
