/* From a spec to a scanner. */
#ifndef MINLEX_PIPELINE_PIPELINE_H
#define MINLEX_PIPELINE_PIPELINE_H

#include "emit/emit.h"

typedef enum {
    STAGE_READ,
    STAGE_NFA,
    STAGE_SUBSETS,
    STAGE_MINIMIZE,
    STAGE_TABLES,
    STAGE_EMIT,
    STAGE_COUNT
} Stage;

typedef struct {
    const Source *const *sources; /* read as one spec */
    size_t source_count;
    const Options *options;
    Progress *progress;
} BuildRequest;

typedef struct {
    const Spec *spec;
    Lexer lexer;
    Encoding encoding;
    Plan plan;
    const char *scanner_name,
        *header_name; /* the files the options ask for; the header's may be NULL */
    Str scanner, header;
    double seconds[STAGE_COUNT];
} Build;

/* Each returns NULL after errors. The first stops once there is a minimal automaton. */
Build *build_lexer(Arena *arena, const BuildRequest *request, Diagnostics *diagnostics);
Build *build_scanner(Arena *arena, const BuildRequest *request, Diagnostics *diagnostics);

#endif
