def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.contains('but cinnabar-library has version 0.0.1-other; they must be the same')
