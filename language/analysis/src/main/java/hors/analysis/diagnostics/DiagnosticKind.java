package hors.analysis.diagnostics;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import java.util.List;

/** What a diagnostic's code means, and how to fix it. Each subclass also makes its diagnostics. */
public abstract class DiagnosticKind {
  private final String summary;
  private final String explanation;

  DiagnosticKind(String summary, String explanation) {
    this.summary = summary;
    this.explanation = explanation;
  }

  public static DiagnosticKind of(Code code) {
    return switch (code) {
      case NOT_INCREMENTALLY_BOUND -> new NotIncrementallyBound();
      case NOT_HOMOGENEOUS -> new NotHomogeneous();
      case DEAD_RULE -> new DeadRule();
      case SYNTAX -> new InvalidSyntax();
      case UNDEFINED_NONTERMINAL -> new UndefinedNonterminal();
      case DUPLICATE_RULE -> new DuplicateRule();
      case DUPLICATE_PARAMETER -> new DuplicateParameter();
      case TYPE_MISMATCH -> new TypeMismatch();
      case INFINITE_TYPE -> new InfiniteType();
      case ORDER_EXCEEDED -> new OrderExceeded();
      case NOT_COLLAPSIBLE -> new NotCollapsible();
      case DUPLICATE_TRANSITION -> new DuplicateTransition();
      case ARITY_MISMATCH -> new ArityMismatch();
      case UNDEFINED_STATE -> new UndefinedState();
      case UNREACHABLE_STATE -> new UnreachableState();
      case INVALID_ALLOW -> new InvalidAllow();
      case OUTDATED_CONVERSION -> new OutdatedConversion();
      case ENCODING -> new InvalidEncoding();
      case LIMIT -> new LimitExceeded();
      case INVALID_PROPERTY -> new InvalidProperty();
      case PROPERTY_VIOLATED -> new PropertyViolated();
      case UNUSED_TRANSITION -> new UnusedTransition();
      case LOOKALIKE_NAME -> new LookalikeName();
      case SUSPICIOUS_NAME -> new SuspiciousName();
      case NONPORTABLE_CONSTANT -> new NonportableConstant();
      case IGNORED_STATE -> new IgnoredState();
      case MISSING_BRANCH -> new MissingBranch();
      case UNKNOWN_TERMINAL -> new UnknownTerminal();
      case VACUOUS_PROPERTY -> new VacuousProperty();
    };
  }

  /** One sentence on what the code means. */
  public final String summary() {
    return summary;
  }

  /** Why it matters and what to do about it. */
  public final String explanation() {
    return explanation;
  }

  /** Whether the kind itself makes sure that its fixes do no harm, so that none need be tried. */
  public boolean checksItsFixes() {
    return false;
  }

  /** The candidates for quick fixes, apart from conversions. Editors get those that do no harm. */
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    return List.of();
  }
}
