/* How %option locations counts columns. */
#ifndef MINLEX_LEXER_COLUMNS_H
#define MINLEX_LEXER_COLUMNS_H

#include "lexer/lexer.h"

/* The column after a byte that stands in `column`. */
size_t column_after(const Options *options, size_t column, unsigned char byte);

/* By case: whether it can match a byte that bends the count, by being anything but one more column.
 * The tokens of the other cases are located by their length alone. */
const uint32_t *find_bending_cases(Arena *arena, const Lexer *lexer);

#endif
