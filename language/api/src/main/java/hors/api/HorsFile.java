package hors.api;

import hors.analysis.Analyzer;
import hors.analysis.PropertyChoice;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.UnreadableFile;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.FileFinding;
import hors.analysis.slow.FinitenessCheck;
import hors.analysis.slow.FinitenessFinding;
import hors.analysis.slow.PropertyCheck;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.FrontEndTerms;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.file.AtomicFile;
import hors.file.FileEncoding;
import hors.file.SourceFile;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.LineColumnRange;
import hors.theory.support.DeepStack;
import hors.verification.TimeAndMemoryLimit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A scheme or an automaton that has been read and checked. It never changes, and any thread may use
 * it. Mistakes in the text are {@link #problems}, never exceptions.
 */
public final class HorsFile {
  private final SourceFile source;
  private final List<String> notes;

  private HorsFile(SourceFile source, List<String> notes) {
    this.source = source;
    this.notes = notes;
  }

  /** Reads a file in the format of its extension, or else in the one that its text shows. */
  public static HorsFile read(Path path) throws IOException {
    return new HorsFile(SourceFile.read(path.toString(), path, RequireLevel.DEFAULT), List.of());
  }

  /** The same for a text; {@code name} stands for the file name. */
  public static HorsFile parse(String name, String text) {
    return new HorsFile(
        SourceFile.of(name, FileEncoding.UTF_8, text, RequireLevel.DEFAULT), List.of());
  }

  /**
   * The same file, with the severities of another level.
   *
   * @param level {@code typed}, {@code incrementally-bound} (the default) or {@code safe}
   */
  public HorsFile requiring(String level) {
    RequireLevel require =
        RequireLevel.withId(level)
            .orElseThrow(() -> new IllegalArgumentException("there is no level " + level));
    if (!(source.analysis() instanceof SchemeAnalysis scheme)) {
      return this;
    }
    Analysis again = Analyzer.analyze(scheme.text(), scheme.format(), require, scheme);
    return new HorsFile(new SourceFile(source.name(), source.encoding(), again), notes);
  }

  public String text() {
    return source.analysis().text();
  }

  /**
   * {@code safe}, {@code incrementally-bound}, {@code unsafe}, {@code automaton} or {@code
   * invalid}.
   */
  public String verdict() {
    return source.analysis().verdict().id();
  }

  /** The order; an invalid file has none. */
  public OptionalInt order() {
    return source.analysis().order();
  }

  /** In the order of their places. */
  public List<Problem> problems() {
    return source.analysis().diagnostics().stream().map(this::problem).toList();
  }

  /** What the conversion that made this file has to say, such as that the order rose. */
  public List<String> notes() {
    return notes;
  }

  /**
   * The root of the tree; nothing if the file is invalid or no node appears.
   *
   * @param steps the budget for each node
   */
  public Optional<TreeNode> tree(long steps) {
    return DeepStack.call(source.analysis()::tree).flatMap(tree -> TreeNode.rootOf(tree, steps));
  }

  /**
   * Decides the properties in the file, and gives the gravest result and the first counterexample.
   * If time or memory runs out, the result is {@code undecided}.
   *
   * @param timeout for each property
   */
  public Verification verify(Duration timeout) {
    FileFinding finding = new PropertyCheck(source.analysis()).decideAll(timeout);
    return new VerificationValues(source.analysis(), this::problem).of(finding);
  }

  /**
   * Decides each property in the file, or just those of the given names. An invalid file has none.
   *
   * @throws IllegalArgumentException if a valid file has no property of one of the names
   */
  public List<PropertyResult> verifyEach(Duration timeout, String... only) {
    Analysis analysis = source.analysis();
    List<WrittenProperty> chosen =
        new PropertyChoice(Set.copyOf(List.of(only)), Optional.empty()).of(analysis).properties();
    for (String name : only) {
      if (analysis.isValid() && chosen.stream().noneMatch(each -> each.name().equals(name))) {
        throw new IllegalArgumentException("there is no property " + name);
      }
    }
    PropertyCheck check = new PropertyCheck(analysis);
    return FileFinding.of(
            analysis,
            chosen,
            property -> check.decideForReport(property, TimeAndMemoryLimit.of(timeout)))
        .properties()
        .stream()
        .map(new VerificationValues(analysis, this::problem)::of)
        .toList();
  }

  /** This scheme or automaton with some formulas in the place of its own properties. */
  public HorsFile withFormulas(String... formulas) {
    return withSections(PropertyChoice.sectionOf(List.of(formulas)));
  }

  /** The same with the property sections of another file. */
  public HorsFile withPropertiesOf(HorsFile other) {
    return withSections(other.source.analysis().propertySections());
  }

  private HorsFile withSections(String sections) {
    Analysis written =
        new PropertyChoice(Set.of(), Optional.of(sections)).of(source.analysis()).written();
    return new HorsFile(new SourceFile(source.name(), source.encoding(), written), notes);
  }

  /**
   * Decides whether the finite trees that the file's choices leave hold any number of counted
   * terminals.
   *
   * @param counted if none is given, those that an InfSat file marks, and all of any other file
   * @throws IllegalArgumentException if a valid file has no terminal of one of the names
   */
  public FinitenessResult finiteness(Duration timeout, String... counted) {
    FinitenessCheck check = new FinitenessCheck(source.analysis());
    for (String name : counted) {
      if (source.analysis().isValid() && !check.terminals().contains(name)) {
        throw new IllegalArgumentException("there is no terminal " + name);
      }
    }
    FinitenessFinding finding =
        check.decide(Set.copyOf(List.of(counted)), TimeAndMemoryLimit.of(timeout));
    return new FinitenessResult(
        finding.result().id(),
        finding.reason(),
        finding.ofRewrite(),
        finding.cycle().stream().map(this::step).toList());
  }

  private FinitenessResult.Step step(FinitenessFinding.CycleRule rule) {
    LineColumnRange place =
        rule.span()
            .map(span -> LineColumnRange.of(span, source.analysis().lines()))
            .orElse(new LineColumnRange(0, 0, 0, 0));
    return new FinitenessResult.Step(rule.name(), place.line(), place.column(), rule.grows());
  }

  /** A safe scheme with the same tree. Repairing an unsafe scheme may raise its order. */
  public HorsFile toSafe() throws ConversionException {
    return convert(Conversions.SAFE, Set.of());
  }

  /** A pushdown automaton with the same tree. Repairing an unsafe scheme may raise its order. */
  public HorsFile toPda() throws ConversionException {
    return convert(Conversions.PDA, Set.of());
  }

  /** A collapsible pushdown automaton with the same tree, for any valid scheme. */
  public HorsFile toCpda() throws ConversionException {
    return convert(Conversions.CPDA, Set.of());
  }

  /** The scheme of an automaton; a safe one for a PDA. */
  public HorsFile toScheme() throws ConversionException {
    return convert(Conversions.SCHEME, Set.of());
  }

  /**
   * Any conversion of the command line: {@code convert("pda", "compact")} is {@code hors to-pda
   * --compact}, and {@code convert("homogeneous")} is {@code hors to-homogeneous}.
   *
   * @throws IllegalArgumentException if there is no such conversion, or it lacks one of the options
   */
  public HorsFile convert(String to, String... options) throws ConversionException {
    Conversion conversion =
        Conversions.withId(to)
            .orElseThrow(() -> new IllegalArgumentException("there is no conversion " + to));
    Set<ConversionOption> chosen = new HashSet<>();
    for (String id : options) {
      chosen.add(
          conversion.options().stream()
              .filter(option -> option.id().equals(id))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException(to + " has no option " + id)));
    }
    return convert(conversion, chosen);
  }

  /**
   * Writes the text atomically, in the encoding in which it was read.
   *
   * @throws IOException also if a limit or its encoding kept the file from being read
   */
  public void write(Path path) throws IOException {
    if (source.analysis() instanceof UnreadableFile) {
      throw new IOException(source.name() + " was not read: " + problems().get(0).message());
    }
    AtomicFile.write(path, source.encoding().encode(text()));
  }

  private HorsFile convert(Conversion conversion, Set<ConversionOption> options)
      throws ConversionException {
    ConversionResult result = conversion.apply(source.name(), source.analysis(), options);
    if (result instanceof ConversionResult.Done done) {
      FileEncoding encoding = conversion.rewrites() ? source.encoding() : FileEncoding.UTF_8;
      Analysis output = Analyzer.analyze(done.text(), done.format(), RequireLevel.DEFAULT);
      return new HorsFile(
          new SourceFile(source.name(), encoding, output), List.copyOf(done.notes()));
    }
    ConversionResult.Refused refusal = (ConversionResult.Refused) result;
    FrontEndTerms terms = other -> "`convert(\"" + other.id() + "\")`";
    StringBuilder message = new StringBuilder(source.name() + ": " + terms.describe(refusal));
    for (RelatedPlace step : refusal.places()) {
      LineColumnRange place = LineColumnRange.of(step.span(), source.analysis().lines());
      message.append('\n').append(place.in(source.name())).append(": ").append(step.message());
    }
    throw new ConversionException(message.toString());
  }

  private Problem problem(Diagnostic diagnostic) {
    LineColumnRange place = LineColumnRange.of(diagnostic.span(), source.analysis().lines());
    return new Problem(
        diagnostic.code().id(),
        diagnostic.severity().id(),
        diagnostic.message(),
        place.line(),
        place.column(),
        place.endLine(),
        place.endColumn());
  }
}
