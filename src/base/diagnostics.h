/* Errors, warnings and notes, collected as values. Only the programs print them. */
#ifndef MINLEX_BASE_DIAGNOSTICS_H
#define MINLEX_BASE_DIAGNOSTICS_H

#include "base/source.h"

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Severity severity;
    Span span;
    const char *message;
    const char *flag; /* a warning's name, as in -Wname; otherwise NULL */
} Diagnostic;

/* Starts as `(Diagnostics){.arena = arena}`. A note belongs to the entry before it. */
typedef struct {
    Arena *arena;
    ARRAY(Diagnostic) list;
    size_t error_count;
} Diagnostics;

/* Readers give up here: later errors are mostly echoes of earlier ones. */
enum { MAX_ERRORS = 25 };

/* A message that could point at any number of other places shows only so many. */
enum { MAX_NOTES = 3 };

void report(Diagnostics *diagnostics, Diagnostic diagnostic);
void report_error(Diagnostics *diagnostics, Span span, const char *pattern, ...) PRINTF_LIKE(3, 4);
void report_note(Diagnostics *diagnostics, Span span, const char *pattern, ...) PRINTF_LIKE(3, 4);

/* As `file:line:column: error: message`, then the source line and a caret. `program` stands in for
 * the place of a diagnostic that has none. */
void render_diagnostics(Text *out, const Diagnostics *diagnostics, const char *program,
                        bool colour);

#endif
