/* The parts of a token that its rule names with (?<name>r). The scanner's automaton knows nothing
 * of them: once it has found the token, the rule's own tagger reads as much of it again as it must.
 *
 *     pattern -> layout -> tag NFA -> tagger -> shortened tagger
 */
#ifndef MINLEX_CAPTURES_CAPTURES_H
#define MINLEX_CAPTURES_CAPTURES_H

#include "captures/tagger.h"
#include "spec/spec.h"

typedef struct {
    CaptureLayout layout;
    Tagger tagger; /* if the layout has tags */
} RuleCaptures;

typedef struct {
    const RuleCaptures *const *of_rule; /* NULL if no rule has any */
} Captures;

/* NULL for a rule that has none, such as the default rule. */
static inline const RuleCaptures *captures_of(const Captures *captures, RuleId rule)
{
    return captures->of_rule ? captures->of_rule[rule] : NULL;
}

/* Returns false after errors. */
bool plan_captures(Arena *arena, const Spec *spec, Captures *captures, Diagnostics *diagnostics);

/* By capture: its part of a text that the rule's head matches. `bytes` is NULL if it took none. */
const Str *find_captures(Arena *arena, const RuleCaptures *captures, Str text);

#endif
