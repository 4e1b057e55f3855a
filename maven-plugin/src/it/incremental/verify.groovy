def log = new File(basedir, 'build.log').getText('UTF-8')
def (first, unchanged, edited, deleted) = log.split('Scanning for projects').tail() as List

assert first.contains('Translated 3 Mercury files') && first.contains('first greeting')
assert unchanged.contains('Nothing to translate') && unchanged.contains('Nothing to compile')
assert edited.contains('second greeting')
assert deleted.contains('Translated 2 Mercury files')
new File(basedir, 'target').eachFileRecurse { assert !it.name.toLowerCase().contains('spare') }
