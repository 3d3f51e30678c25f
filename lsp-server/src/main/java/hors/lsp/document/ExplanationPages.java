package hors.lsp.document;

import hors.ide.hover.CodeExplanation;
import hors.syntax.diagnostic.Code;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The pages that the codes of diagnostics link to. They are temporary files of this process, since
 * a file is the one kind of link that every editor can follow offline.
 */
final class ExplanationPages {
  private static final Logger LOG = Logger.getLogger(ExplanationPages.class.getName());
  static final ExplanationPages INSTANCE = new ExplanationPages();

  private final Map<Code, Optional<String>> uris = new EnumMap<>(Code.class);
  private @Nullable Path folder;

  private ExplanationPages() {}

  /** Nothing if the page cannot be written. */
  synchronized Optional<String> uriOf(Code code) {
    return uris.computeIfAbsent(code, this::write);
  }

  private Optional<String> write(Code code) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("hors-codes-");
        folder.toFile().deleteOnExit();
      }
      Path page = folder.resolve(code.id() + ".md");
      page.toFile().deleteOnExit();
      // Unlike a channel, a stream is not closed by the interrupt that cancels a check.
      try (OutputStream out = new FileOutputStream(page.toFile())) {
        out.write(CodeExplanation.markdown(code).getBytes(StandardCharsets.UTF_8));
      }
      return Optional.of(page.toUri().toString());
    } catch (IOException e) {
      LOG.info("cannot write the explanation of " + code.id() + ": " + e);
      return Optional.empty();
    }
  }
}
