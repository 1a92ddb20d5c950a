/* Which actions a table could stand in for. Braces and semicolons aside, those are
 *
 *     action = ["BEGIN" condition ";"] ["return" value ";"]
 *     value  = number | character | name | "yylexeme.text[0]" | "*yylexeme.text"
 *
 * where a name has to mean outside yylex what it means in the action. This is only what the words
 * say. Whether they mean it is for the user's compiler to confirm. */
#ifndef MINLEX_CODE_PLAIN_ACTIONS_H
#define MINLEX_CODE_PLAIN_ACTIONS_H

#include "code/declarations.h"
#include "code/user_code.h"

#define NO_BEGIN UINT32_MAX

typedef enum { RETURNS_NOTHING, RETURNS_FIRST_BYTE, RETURNS_TOKEN } Returning;

typedef struct {
    bool is_plain;
    Returning returning;
    Str value; /* for RETURNS_TOKEN: the literal or the name */

    /* The start condition that it begins, or NO_BEGIN. If it is not plain, this is the last that it
     * seems to enter, which is good only for a guess. */
    uint32_t begins;
} PlainAction;

typedef struct {
    const PlainAction *of; /* by action, the default one too */

    /* An action without braces can declare a name for those after it. It has to spell that name out
     * unless one of these words of its own is a macro. */
    Names assumed_no_macros;
} PlainActions;

/* yylex must have no prologue. */
PlainActions find_plain_actions(Arena *arena, const UserCode *code);

#endif
