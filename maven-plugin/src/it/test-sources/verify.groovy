def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.contains('traced') && log.contains('from the main sources')
assert new File(basedir, 'target/test-classes/META-INF/cinnabar/main.summary').isFile()
assert !new File(basedir, 'target/classes/META-INF/cinnabar/main.summary').exists()
assert log.contains('cinnabar:generate-test') && log.contains('The Java package of the generated classes')
