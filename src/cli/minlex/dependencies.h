/* The files that a scanner is made from: finding those that a spec includes, and --depfile. */
#ifndef MINLEX_CLI_MINLEX_DEPENDENCIES_H
#define MINLEX_CLI_MINLEX_DEPENDENCIES_H

#include "pipeline/pipeline.h"

extern const FileAccess real_files;

/* A rule that Make and Ninja both read. Reports what it cannot say. */
Str write_depfile(Arena *arena, const Build *build, const StringList *specs,
                  Diagnostics *diagnostics);

#endif
