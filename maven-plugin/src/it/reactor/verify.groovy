def log = new File(basedir, 'build.log').getText('UTF-8')

assert !log.contains('not marked as')
assert log.contains('rectangle(6, 7) has area 42')
assert new java.util.zip.ZipFile(new File(basedir, 'shapes/target/shapes-1-SNAPSHOT.jar')).withCloseable {
    it.getEntry('META-INF/cinnabar/shapes.summary')
}
