package hors.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** The build around one execution of a goal. */
record RunningBuild(
    MavenSession session,
    MojoExecution execution,
    LifecycleExecutor lifecycle,
    BuildPluginManager plugins,
    MavenPluginManager mojos) {

  /** Whether the project lists modules, or others in this build inherit from it. */
  boolean isAggregatorOrParent() {
    MavenProject project = session.getCurrentProject();
    return !project.getModules().isEmpty()
        || session.getAllProjects().stream().anyMatch(each -> project.equals(each.getParent()));
  }

  /** Deletes the reports of the goals that a failure keeps from running, apart from some files. */
  void deleteLaterReports(List<File> kept, Log log) {
    try {
      for (MojoExecution later : laterExecutions()) {
        // Loads the goal's class, which Maven does only when it runs the goal.
        plugins.getPluginRealm(session, later.getMojoDescriptor().getPluginDescriptor());
        Mojo goal = mojos.getConfiguredMojo(Mojo.class, session, later);
        mojos.releaseMojo(goal, later);
        if (goal instanceof ReportingMojo reporting
            && !reporting.skip
            && !kept.contains(reporting.reportFile())) {
          reporting.deleteReport();
        }
      }
    } catch (Exception e) {
      log.warn("a SARIF report may be that of an earlier build", e);
    }
  }

  /** Runs the checks that were to follow, each with its own settings, so that they have reports. */
  void runLaterChecks(Log log) {
    try {
      for (MojoExecution later : laterExecutions()) {
        if (later.getGoal().equals("check")) {
          log.info("running check (" + later.getExecutionId() + ") now, for its SARIF report");
          plugins.executeMojo(session, later);
        }
      }
    } catch (AbstractMojoExecutionException checkFailed) {
      log.error(checkFailed.getMessage());
    } catch (Exception e) {
      log.warn("the check could not be run", e);
    }
  }

  /** Those of this plugin in this project. */
  private List<MojoExecution> laterExecutions() throws Exception {
    String[] goals =
        session.getGoals().isEmpty()
            ? session.getTopLevelProject().getDefaultGoal().split("\\s+", -1)
            : session.getGoals().toArray(String[]::new);
    return lifecycle.calculateExecutionPlan(session, goals).getMojoExecutions().stream()
        .filter(each -> each.getPlugin().equals(execution.getPlugin()))
        .dropWhile(each -> !isThisExecution(each))
        .skip(1)
        .toList();
  }

  private boolean isThisExecution(MojoExecution other) {
    return other.getGoal().equals(execution.getGoal())
        && other.getExecutionId().equals(execution.getExecutionId());
  }
}
