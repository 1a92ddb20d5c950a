/* A spec as read: rules, start conditions, options and the user's code. */
#ifndef MINLEX_SPEC_SPEC_H
#define MINLEX_SPEC_SPEC_H

#include "base/intern.h"
#include "regex/regex.h"
#include "spec/options.h"

typedef uint32_t ConditionId; /* INITIAL is 0 */
typedef uint32_t ActionId;
typedef uint32_t RuleId; /* see rule_number */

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

typedef ARRAY(const Assertion *) Assertions;

/* One way for a pattern with assertions to match. Its trees count as plain patterns. The
 * assertions that look behind must hold where the match begins, and the others where it ends, after
 * its context. */
typedef struct {
    const Regex *head, *context;
    Assertions assertions;
} Alternative;

typedef ARRAY(Alternative) Alternatives;

typedef struct {
    Span span;
    bool at_line_start;
    const Regex *head;
    const Regex *context; /* the s of r/s, a newline for r$, or NULL */

    /* Only if those have assertions. Without its conditions the pattern matches all that these do.
     */
    Alternatives alternatives;
    bool has_fixed_contexts; /* whether the context has one length in each of them */
} Pattern;

/* Whether no fixed length tells where the context begins. */
static inline bool has_variable_context(const Pattern *pattern)
{
    return pattern->context && !regex_has_fixed_length(pattern->context) &&
           !regex_has_fixed_length(pattern->head) && !pattern->has_fixed_contexts;
}

static inline unsigned pattern_looks(const Pattern *pattern)
{
    return pattern->head->looks | (pattern->context ? pattern->context->looks : 0U);
}

typedef struct {
    Pattern pattern;
    ConditionSet conditions;
    ActionId action; /* rules joined by | have the same */
    uint32_t number; /* flex's, from 1; a rule that is split into variants gives each the same */
    bool has_bar;    /* its action is written after a later rule, or after an <<EOF>> */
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
    Interner condition_names; /* a name's number is its ConditionId */
    ARRAY(Rule) rules;        /* without <<EOF>> rules, and without the default rule */
    ARRAY(Action) actions;
    CodeList top, declarations, yylex_prologue, epilogue;
} Spec;

/* Reads the sources as one text. %option overrides `options`. Returns NULL after errors. */
Spec *spec_read(Arena *arena, const Source *const *sources, size_t source_count,
                const Options *options, Diagnostics *diagnostics);

/* Reads a source that is one pattern, without ^, $, / or assertions. Returns NULL after errors. */
const Regex *pattern_read(Arena *arena, const Source *source, const Options *options,
                          Diagnostics *diagnostics);

/* The default rule comes after the spec's own. */
static inline RuleId spec_default_rule(const Spec *spec)
{
    return (RuleId) spec->rules.count;
}

/* The number that users see, of the default rule too. */
static inline uint32_t rule_number(const Spec *spec, RuleId rule)
{
    if (rule < spec->rules.count)
        return spec->rules.items[rule].number;
    return spec->rules.count ? LAST(spec->rules).number + 1 : 1;
}

static inline uint32_t written_rule_count(const Spec *spec)
{
    return rule_number(spec, spec_default_rule(spec)) - 1;
}

static inline RuleId first_variant(const Spec *spec, RuleId rule)
{
    while (rule > 0 && rule_number(spec, rule - 1) == rule_number(spec, rule))
        rule--;
    return rule;
}

/* The first assertion in the rules with one of these looks, or NULL. */
const Assertion *spec_first_assertion(const Spec *spec, unsigned looks);

bool rule_is_active(const Spec *spec, const Rule *rule, ConditionId condition);

#endif
