def log = new File(basedir, 'build.log').getText('UTF-8')

assert log =~ /cr.+me br.+l.+e/
