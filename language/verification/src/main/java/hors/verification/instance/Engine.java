package hors.verification.instance;

import hors.verification.work.WorkMeter;
import java.util.Optional;

/** A complete decision procedure. It runs until it has the answer or the meter stops it. */
public interface Engine {
  /** The proof that the tree is rejected, or nothing if it is accepted. Needs a deep stack. */
  Optional<RejectionProof> refute(Instance instance, WorkMeter meter);
}
