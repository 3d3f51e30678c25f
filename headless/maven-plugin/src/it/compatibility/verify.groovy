import groovy.xml.XmlSlurper
import java.util.zip.ZipFile

def text = { name -> new File(basedir, name).getText('UTF-8') }
assert text('build.log').contains('The library works as released.')
assert text('target/report.sarif').contains('schemes/words/unsafe.hrs')
assert text('target/pda/words/unsafe.pda').contains('%BEGINPDA')
assert text('target/cpda/words/unsafe.pda').contains('%BEGINCPDA')
assert text('target/safe/words/unsafe.hrs').contains('S ->')
assert !new File(basedir, 'target/skipped').exists()

// A plain dependency gives the versions that the jar holds.
def notices = text('../../../../cli/THIRD-PARTY.txt')
def libraries = text('target/class-path.txt').split(File.pathSeparator).collect { new File(it.trim()) }
    .findAll { it.name.endsWith('.jar') && !it.name.startsWith('hors-') }
assert libraries.any { it.name.startsWith('guava-') }
libraries.each { assert notices.contains(":${it.parentFile.parentFile.name}:${it.parentFile.name}") }

// Maven leaves such a file wherever it has looked up a version range.
new File(localRepositoryPath, 'org/eclipse/emf').eachFileRecurse {
  assert !(it.name ==~ /maven-metadata-(?!local\.xml).*|resolver-status.properties/)
}

// Maven ignores a parameter that it does not know, so the plugin's descriptor is read as well.
def version = new XmlSlurper().parseText(text('pom.xml')).dependencies.dependency.version.text()
def jar = new File(localRepositoryPath,
    "org/horsworkbench/hors-maven-plugin/$version/hors-maven-plugin-${version}.jar")
def plugin = new ZipFile(jar).withCloseable {
  new XmlSlurper().parse(it.getInputStream(it.getEntry('META-INF/maven/plugin.xml')))
}
assert plugin.goalPrefix.text() == 'hors'
assert plugin.mojos.mojo.goal*.text().containsAll(['check', 'generate', 'help'])

def m2e = new ZipFile(jar).withCloseable {
  new XmlSlurper().parse(it.getInputStream(it.getEntry('META-INF/m2e/lifecycle-mapping-metadata.xml')))
}
def mapped = m2e.pluginExecutions.pluginExecution.pluginExecutionFilter.goals.goal*.text()
assert mapped.containsAll(plugin.mojos.mojo.findAll { it.phase.text() }.collect { it.goal.text() })

def expectGoal = { goal, phase, defaults ->
  def mojo = plugin.mojos.mojo.find { it.goal.text() == goal }
  assert mojo.phase.text() == phase
  def shared =
      [sourceDirectory: '${project.basedir}/src/main/hors', includes: '', excludes: '', skip: 'false']
  (shared + defaults).each { name, value ->
    def parameter = mojo.configuration[name]
    assert parameter.text() == '${hors.' + name + '}'
    assert parameter['@default-value'].text() == value
  }
}
expectGoal('check', 'process-sources', [
  require: 'incrementally-bound',
  failOnWarning: 'false',
  sarifFile: '${project.build.directory}/hors.sarif'])
expectGoal('generate', 'generate-sources', [
  to: 'pda',
  keepOrder: 'false',
  outputDirectory: '${project.build.directory}/generated-resources/hors'])
return true
