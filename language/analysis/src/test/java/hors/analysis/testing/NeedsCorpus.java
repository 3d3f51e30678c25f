package hors.analysis.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Has a test reported as skipped, with the reason, when no corpus was given. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "hors.corpus",
    matches = ".+",
    disabledReason = "no corpus was given; run tests/run FOLDER")
public @interface NeedsCorpus {}
