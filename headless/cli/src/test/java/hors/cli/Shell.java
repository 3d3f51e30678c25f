package hors.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A workspace in which scripts start real processes. */
abstract class Shell extends Workspace {
  /** Runs a script of {@code sh}, in which {@code $HORS} is the checkout's launcher. */
  Result sh(String script) throws IOException, InterruptedException {
    File out = folder.resolve(".out").toFile();
    File err = folder.resolve(".err").toFile();
    ProcessBuilder builder =
        new ProcessBuilder("sh", write(".script", script).toString())
            .directory(folder.toFile())
            .redirectOutput(out)
            .redirectError(err);
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches(".*JAVA.*OPT.*|MAVEN_.*DIR"));
    environment.put("ROOT", ROOT.toString());
    environment.put("HORS", System.getProperty("hors.launcher", ROOT + "/hors"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("no end to " + script);
    }
    return new Result(
        process.exitValue(), Files.readAllBytes(out.toPath()), Files.readAllBytes(err.toPath()));
  }
}
