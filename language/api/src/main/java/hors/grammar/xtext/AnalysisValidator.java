package hors.grammar.xtext;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.FileFormat;
import hors.syntax.text.LineColumnRange;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.FileExtensionProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** Gives any Xtext host the diagnostics that the server and the command line give. */
public final class AnalysisValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancellation) {
    if (!(resource instanceof XtextResource xtext) || xtext.getParseResult() == null) {
      return List.of();
    }
    String text = xtext.getParseResult().getRootNode().getText();
    // The language decides the format, since a host may name its resource as it likes.
    String extension =
        xtext
            .getResourceServiceProvider()
            .get(FileExtensionProvider.class)
            .getPrimaryFileExtension();
    FileFormat format = FileFormat.ofFileName("any." + extension).orElseThrow();
    Analysis analysis = Analyzer.analyze(text, format, RequireLevel.DEFAULT);
    return analysis.diagnostics().stream()
        .map(diagnostic -> issue(diagnostic, analysis.lines(), resource))
        .toList();
  }

  private static Issue issue(Diagnostic diagnostic, LineIndex lines, Resource resource) {
    Span span = diagnostic.span();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setCode(diagnostic.code().id());
    issue.setMessage(diagnostic.message());
    issue.setSeverity(
        switch (diagnostic.severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case INFO, HINT -> Severity.INFO;
        });
    issue.setType(CheckType.FAST);
    issue.setSyntaxError(diagnostic.code() == Code.SYNTAX);
    issue.setUriToProblem(resource.getURI());
    issue.setOffset(span.start());
    issue.setLength(span.length());
    LineColumnRange place = LineColumnRange.of(span, lines);
    issue.setLineNumber(place.line());
    issue.setColumn(place.column());
    issue.setLineNumberEnd(place.endLine());
    issue.setColumnEnd(place.endColumn());
    return issue;
  }
}
