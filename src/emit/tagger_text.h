/* A tagger as C, with a label for each state and no table. */
#ifndef MINLEX_EMIT_TAGGER_TEXT_H
#define MINLEX_EMIT_TAGGER_TEXT_H

#include "captures/tagger.h"

/* The body of its function. A wary one stays within the text even if that is no match. */
void write_tagger(Text *out, const Tagger *tagger, bool is_wary);

#endif
