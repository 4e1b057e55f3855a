def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.count('greeting.m') == 1
assert log =~ /\[ERROR\] .*greeting\.m:8:12: error: /
assert !new File(basedir, 'target/generated-sources/mercury').exists()
