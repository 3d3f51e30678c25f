package hors.maven;

import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** The build around one execution of a goal. */
record RunningBuild(
    MavenSession session,
    MojoExecution execution,
    LifecycleExecutor lifecycle,
    BuildPluginManager plugins) {

  /** Whether the project lists modules, or others in this build inherit from it. */
  boolean isAggregatorOrParent() {
    MavenProject project = session.getCurrentProject();
    return !project.getModules().isEmpty()
        || session.getAllProjects().stream().anyMatch(each -> project.equals(each.getParent()));
  }

  /**
   * Runs the checks that were to follow this goal, each with its own settings. A failure ends the
   * build before them, which would leave the reports of an earlier build in place.
   */
  void runLaterChecks(Log log) {
    try {
      for (MojoExecution check : laterChecks()) {
        log.info("running check (" + check.getExecutionId() + ") now, for its SARIF report");
        plugins.executeMojo(session, check);
      }
    } catch (AbstractMojoExecutionException checkFailed) {
      log.error(checkFailed.getMessage());
    } catch (Exception e) {
      log.warn("the SARIF report may be that of an earlier build", e);
    }
  }

  private List<MojoExecution> laterChecks() throws Exception {
    String[] goals =
        session.getGoals().isEmpty()
            ? session.getTopLevelProject().getDefaultGoal().split("\\s+", -1)
            : session.getGoals().toArray(String[]::new);
    return lifecycle.calculateExecutionPlan(session, goals).getMojoExecutions().stream()
        .filter(each -> each.getPlugin().equals(execution.getPlugin()))
        .dropWhile(each -> !isThisExecution(each))
        .filter(each -> each.getGoal().equals("check"))
        .toList();
  }

  private boolean isThisExecution(MojoExecution other) {
    return other.getGoal().equals(execution.getGoal())
        && other.getExecutionId().equals(execution.getExecutionId());
  }
}
