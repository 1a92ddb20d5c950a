/* The named warnings, and which of them a run has asked for. */
#ifndef MINLEX_SPEC_WARNINGS_H
#define MINLEX_SPEC_WARNINGS_H

#include "base/diagnostics.h"

typedef enum {
    WARN_BACKING_UP,
    WARN_CASE_RANGE,
    WARN_DUPLICATE_CONDITION,
    WARN_DUPLICATE_EOF,
    WARN_EMPTY_CONDITION,
    WARN_EMPTY_LOOP,
    WARN_EMPTY_MATCH,
    WARN_FLEX_INTERNAL,
    WARN_FOREIGN_SYNTAX,
    WARN_HIDDEN_RULE,
    WARN_IGNORED,
    WARN_INPUT_EOF,
    WARN_MULTIBYTE_CLASS,
    WARN_RETURNED_CONDITION,
    WARN_RULE_LAYOUT,
    WARN_UNBOUNDED_LOOK_AHEAD,
    WARN_UNMATCHED_INPUT,
    WARN_UNUSED_CONDITION,
    WARN_UNUSED_DEFINITION,
    WARNING_COUNT
} WarningId;

typedef struct {
    const char *name;
    bool on_by_default;
    bool is_recent; /* newer than the first release, whose builds a plain -Werror must not stop */
    const char *help;
} WarningInfo;

extern const WarningInfo warning_table[WARNING_COUNT];

typedef enum { CHOICE_DEFAULT, CHOICE_ON, CHOICE_OFF } Choice;

/* Zeroed, these are the defaults. */
typedef struct {
    Choice choices[WARNING_COUNT];
    Choice errors[WARNING_COUNT]; /* overrides `as_errors` */
    bool silent, as_errors;
} WarningSettings;

/* Applies what follows -W: a name, "all", "error" or "error=" and a name, each perhaps after "no-".
 * Returns the problem, if any. */
const char *warnings_configure(Arena *arena, WarningSettings *settings, Str request);

bool warning_enabled(const WarningSettings *settings, WarningId id);

/* Returns whether it was reported, and so whether notes should follow. */
bool report_warning(Diagnostics *diagnostics, const WarningSettings *settings, WarningId id,
                    Span span, const char *pattern, ...) PRINTF_LIKE(5, 6);

#endif
