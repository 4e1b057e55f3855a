assert new File(basedir, 'target/output.txt').readLines() == ['[1, 2, 3, 4, 6, 12]']
assert new File(basedir, 'target/classes/META-INF/cinnabar/divisors.summary').isFile()
