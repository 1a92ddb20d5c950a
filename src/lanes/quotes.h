/* Helping a lane that began inside a quotation to find out.
 *
 * A lane guesses that it begins between tokens. If it is really in a comment, it is right again
 * soon after the comment's end. But a string ends with the text that opens one, so there the lane
 * goes on to take all strings for code and all code for strings.
 *
 * Deferring a token is always safe, and the loop may then go on in any state. So two things that
 * are rare in real text, and common in text that is read inside out, are deferred and turn the lane
 * round:
 *
 *   - a newline in a quotation, after which it goes on outside;
 *   - a letter outside, in a language that has no words, after which it goes on inside. */
#ifndef MINLEX_LANES_QUOTES_H
#define MINLEX_LANES_QUOTES_H

#include "lanes/loop.h"

void recover_from_quotes(Arena *arena, Loop *loop);

#endif
