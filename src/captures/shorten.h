/* A tagger only ever reads text that is known to match, so it need not tell apart what cannot come.
 */
#ifndef MINLEX_CAPTURES_SHORTEN_H
#define MINLEX_CAPTURES_SHORTEN_H

#include "captures/tagger.h"

/* The result does the same on every match, and anything on other text. Where nothing is left to
 * learn, it stays in one state to the end. Loops of several states become one state where they can,
 * so that \p{L}+= is a search for the '='. Spoils its argument, and shares its moves. */
Tagger shorten_tagger(Arena *arena, Tagger *tagger);

#endif
