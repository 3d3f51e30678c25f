package hors.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a whole process took, as Linux tells it.
 *
 * @param processorSeconds that of all its threads together
 * @param megabytes the peak of its resident memory
 */
record ProcessCost(double seconds, double processorSeconds, double megabytes, int status) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
  private static final double TICKS_PER_SECOND = 100;

  /** Runs a command whose output is redirected, and ends it after so many seconds. */
  static ProcessCost of(ProcessBuilder command, double limit)
      throws IOException, InterruptedException {
    double before = processorSecondsOfChildren();
    long start = System.nanoTime();
    Process process = command.start();
    double peak = 0;
    // Linux forgets the peak when the process ends.
    while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
      if ((System.nanoTime() - start) / 1e9 > limit) {
        process.destroyForcibly();
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new ProcessCost(
        seconds, processorSecondsOfChildren() - before, peak, process.exitValue());
  }

  /** The real command, in a heap of 1 GB. */
  static ProcessBuilder hors(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(arguments);
    builder.command().add(0, System.getProperty("hors.root") + "/hors");
    builder.environment().put("HORS_JAVA_OPTS", "-Xmx1g");
    return builder;
  }

  private static double processorSecondsOfChildren() throws IOException {
    String status = Files.readString(Path.of("/proc/self/stat"));
    String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / TICKS_PER_SECOND;
  }

  private static double peakMegabytes(Process process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
    } catch (IOException ended) {
      return 0;
    }
  }
}
