/* Whether two lexers that split every input alike also capture alike.
 *
 * For two rules with the same action, and a name, a search runs both lexers and a tagger of each
 * rule side by side. It knows no offsets, only which registers hold the same one. */
#ifndef MINLEX_INSPECT_COMPARE_CAPTURE_PAIRS_H
#define MINLEX_INSPECT_COMPARE_CAPTURE_PAIRS_H

#include "inspect/compare/behaviour.h"
#include "inspect/compare/compare.h"

/* Unless they do, changes the verdict. A difference comes with a shortest input that shows it. */
void compare_captures(Arena *arena, Comparison *comparison, Vocabulary *vocabulary);

#endif
