/* How a match gets to its action. Each action is written once, in the order of the spec, so any
 * quicker way to it is a jump. */
#ifndef MINLEX_PLAN_EXITS_H
#define MINLEX_PLAN_EXITS_H

#include "plan/encoding.h"

typedef enum {
    EXIT_TO_SWITCH,
    EXIT_TO_LOOK_UP, /* the label is a marker */
    EXIT_TO_ACTION,  /* it makes its own token, and passes the switch by */
    EXIT_TO_HOOK,    /* the same, but only if the build has a hook, which makes every action long */
} ExitKind;

typedef struct {
    ExitKind kind;
    /* A NUL after the match could make it longer, or be the end that it looks for. With a sentinel
     * that goes without saying, and the interface's exit looks for one. */
    bool looks_for_nul;
} Exit;

/* By block; only those that accept or look up a word have one. */
const Exit *plan_exits(Arena *arena, const Lexer *lexer, const Encoding *encoding);

/* The default rule's is the one after the spec's own. */
ActionId action_of_case(const Lexer *lexer, CaseId id);

typedef struct {
    CaseId first, limit;
} CaseRange;

static inline bool is_in_range(CaseRange range, CaseId id)
{
    return id >= range.first && id < range.limit;
}

/* Plain returns are reached by a switch of their own that holds only jumps. Where the compiler
 * finds that they all return constants, it makes that switch a table. These are its cases, or none
 * if they are too few. */
CaseRange find_returns(const Lexer *lexer);

/* gcc makes no table of a switch if anything else jumps to one of its actions. This is the longest
 * run of those cases that no shortcut jumps to, which as a rule holds the keywords. */
CaseRange find_returns_beside_shortcuts(Arena *arena, const Lexer *lexer,
                                        const Shortcuts *shortcuts, const Exit *exits);

/* NULL unless the rule has captures and its action can read them. */
const RuleCaptures *captures_to_find(const Lexer *lexer, RuleId rule);

/* Whether some of those are not at a fixed place. */
bool has_tagger(const Lexer *lexer, RuleId rule);

/* What EXIT_TO_ACTION would save for a label, next to what a state as code does. 0 if there can be
 * no such exit. */
double gain_of_jump(const Lexer *lexer, Label label);

#endif
