/* The cases of the scanner's switch. Each rule has one, and they are numbered by what follows a
 * match, so that one comparison tells the kinds apart:
 *
 *     1 .. last_skip             the action is empty, and the scanner need not even stop
 *       .. last_return           it only returns a value, which a compiler can put in a table
 *       .. first_cut - 1         any other
 *       .. first_give_back - 1   trailing context has to be cut off first
 *       .. limit - 1             no rule's own: it gives back look-ahead, and goes on as the rule's
 */
#ifndef MINLEX_LEXER_DISPATCH_H
#define MINLEX_LEXER_DISPATCH_H

#include "code/usage.h"
#include "spec/spec.h"

typedef uint32_t CaseId; /* 0 is no match */

typedef struct {
    CaseId last_skip, last_return, first_cut, first_give_back, limit;
    const CaseId *case_of; /* by rule, the default rule too */
    const RuleId *rule_of; /* by case */
    const CaseId *leader;  /* by case: the first that provably does the same */
    bool merges_any;
    const uint32_t *give_back; /* by case, if any does: how many bytes */
} Dispatch;

typedef struct {
    RuleId rule;
    uint32_t length;
} GiveBack;

static inline uint32_t give_back_of(const Dispatch *dispatch, CaseId id)
{
    return id < dispatch->first_give_back ? 0 : dispatch->give_back[id];
}

Dispatch plan_dispatch(Arena *arena, const Spec *spec, const UserCode *code, const Usage *usage);

/* Sets `cases[i]` to a case that does `wanted[i]`: a new one, unless the length is 0. */
void add_give_backs(Arena *arena, Dispatch *dispatch, const GiveBack *wanted, CaseId *cases,
                    uint32_t count);

#endif
