def file = { name -> new File(basedir, name) }

// Two goals in two projects, in each of two builds.
assert file('build.log').text.count('passed over') == 8
assert file('good/target/hors.sarif').text.contains('"results": []')
assert file('good/target/generated-resources/hors/twice.pda').exists()

// The second build failed in generate, which comes before check.
def report = file('changing/target/changing.sarif').getText('UTF-8')
assert report.contains('"ruleId": "undefined-nonterminal"')
assert report.contains('"uri": "changing/broken/loop.hrs"')
assert !file('changing/target/generated-resources/hors/loop.pda').exists()

// Only the first build came as far as verify.
assert file('build.log').text.count('1 satisfied') == 1
assert !file('changing/target/hors-verify.sarif').exists()
return true
