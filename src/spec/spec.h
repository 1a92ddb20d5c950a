/* A spec as read: rules, start conditions, options and the user's code. */
#ifndef MINLEX_SPEC_SPEC_H
#define MINLEX_SPEC_SPEC_H

#include "regex/regex.h"
#include "spec/options.h"

typedef uint32_t ConditionId; /* INITIAL is 0 */
typedef uint32_t ActionId;
typedef uint32_t RuleId; /* one less than flex's number for it */

#define NO_ACTION UINT32_MAX

typedef struct {
    Span span;
    const char *file; /* where #line should say that it is */
    uint32_t line;
} Code;

typedef ARRAY(Code) CodeList;

typedef struct {
    Code code;
    CodeList code_after; /* what stands between it and the next rule */
} Action;

typedef struct {
    Span name;
    bool exclusive;
    ActionId eof_action; /* or NO_ACTION */
} Condition;

/* Where a rule is active. With no list and not `all`, in every inclusive start condition. */
typedef struct {
    bool all;
    const ConditionId *listed; /* ascending */
    uint32_t count;
} ConditionSet;

typedef struct {
    Span span;
    bool at_line_start;
    const Regex *head;
    const Regex *context; /* the s of r/s, a newline for r$, or NULL */
} Pattern;

typedef struct {
    Pattern pattern;
    ConditionSet conditions;
    ActionId action; /* rules joined by | have the same */
} Rule;

typedef struct {
    Span name, body;
    bool used;
    bool in_comment; /* and so gives way to another of its name */
} Definition;

typedef struct {
    Options options;
    const Source *source; /* the first, if there were several */
    StringList included;  /* the paths that %include read, each file once */
    ARRAY(Definition) definitions;
    ARRAY(Condition) conditions;
    ARRAY(Rule) rules; /* without <<EOF>> rules, and without the default rule */
    ARRAY(Action) actions;
    CodeList top, declarations, yylex_prologue, epilogue;
} Spec;

/* Reads the sources as one text. %option overrides `options`. Returns NULL after errors. */
Spec *spec_read(Arena *arena, const Source *const *sources, size_t source_count,
                const Options *options, Diagnostics *diagnostics);

/* Reads a source that is one pattern, without ^, $ or /. Returns NULL after errors. */
const Regex *pattern_read(Arena *arena, const Source *source, const Options *options,
                          Diagnostics *diagnostics);

/* The default rule comes after the spec's own. */
static inline RuleId spec_default_rule(const Spec *spec)
{
    return (RuleId) spec->rules.count;
}

bool rule_is_active(const Spec *spec, const Rule *rule, ConditionId condition);

#endif
