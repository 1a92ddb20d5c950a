project('links', 'c')

minlex = generator(
  find_program('minlex', version: '>=0.1'),
  output: ['@BASENAME@.c', '@BASENAME@.h'],
  depfile: '@BASENAME@.d',
  arguments: ['-o', '@OUTPUT0@', '--header-file=@OUTPUT1@', '--depfile=@DEPFILE@', '@INPUT@'],
)

executable('links', minlex.process('links.l'))
