/* The code that finds captures. runtime/text/captures.h has the macros that it is made of. */
#ifndef MINLEX_EMIT_CAPTURES_H
#define MINLEX_EMIT_CAPTURES_H

#include "emit/output.h"
#include "lexer/lexer.h"

/* A function for each rule whose captures are not all at fixed places. */
void write_taggers(Output *output, const Lexer *lexer);

/* For the action of the rules from `first` up to `limit`. If it can read captures of theirs, opens
 * a block that finds them, and returns true. */
bool open_captures(Output *output, const Lexer *lexer, RuleId first, RuleId limit);

#endif
