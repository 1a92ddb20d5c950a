/* The cases of the scanner's switch. Each rule has one, and they are numbered by what follows a
 * match, so that one comparison tells the kinds apart:
 *
 *     1 .. last_skip             the action is empty, and the scanner need not even stop
 *       .. last_return           it only returns a value, which a compiler can put in a table
 *       .. first_cut - 1         any other
 *       .. limit - 1             trailing context has to be cut off first
 */
#ifndef MINLEX_LEXER_DISPATCH_H
#define MINLEX_LEXER_DISPATCH_H

#include "code/usage.h"
#include "spec/spec.h"

typedef uint32_t CaseId; /* 0 is no match */

typedef struct {
    CaseId last_skip, last_return, first_cut, limit;
    const CaseId *case_of; /* by rule, the default rule too */
    const RuleId *rule_of; /* by case */
    const CaseId *leader;  /* by case: the first that provably does the same */
    bool merges_any;
} Dispatch;

Dispatch plan_dispatch(Arena *arena, const Spec *spec, const UserCode *code, const Usage *usage);

#endif
