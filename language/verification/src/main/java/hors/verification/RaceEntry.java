package hors.verification;

import hors.verification.counterexample.Counterexample;
import hors.verification.work.WorkMeter;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A decision procedure as the race sees it.
 *
 * @param startsAfter the work of the first entry after which this one joins in
 * @param run works until it has the answer or the meter stops it. It gives nothing if the tree is
 *     accepted, and else the way to a counterexample.
 */
record RaceEntry(long startsAfter, Function<WorkMeter, Optional<Supplier<Counterexample>>> run) {}
