package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Code;

/** The list of diagnostics. */
public final class DiagnosticKinds {
  private DiagnosticKinds() {}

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
      case ENCODING -> new InvalidEncoding();
      case LIMIT -> new LimitExceeded();
    };
  }
}
