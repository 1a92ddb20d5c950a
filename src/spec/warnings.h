/* The named warnings, and which of them a run has asked for. */
#ifndef MINLEX_SPEC_WARNINGS_H
#define MINLEX_SPEC_WARNINGS_H

#include "base/diagnostics.h"

typedef enum {
    WARN_CASE_RANGE,
    WARN_DUPLICATE_CONDITION,
    WARN_DUPLICATE_EOF,
    WARN_IGNORED,
    WARN_MULTIBYTE_CLASS,
    WARNING_COUNT
} WarningId;

typedef struct {
    const char *name;
    bool on_by_default;
    const char *help;
} WarningInfo;

extern const WarningInfo warning_table[WARNING_COUNT];

typedef enum { CHOICE_DEFAULT, CHOICE_ON, CHOICE_OFF } Choice;

/* Zeroed, these are the defaults. */
typedef struct {
    Choice choices[WARNING_COUNT];
    bool silent, as_errors;
} WarningSettings;

/* Applies what follows -W: a name, "no-" and a name, "all" or "error". Returns the problem, if any.
 */
const char *warnings_configure(Arena *arena, WarningSettings *settings, Str request);

bool warning_enabled(const WarningSettings *settings, WarningId id);

/* Returns whether it was reported, and so whether notes should follow. */
bool report_warning(Diagnostics *diagnostics, const WarningSettings *settings, WarningId id,
                    Span span, const char *pattern, ...) PRINTF_LIKE(5, 6);

#endif
