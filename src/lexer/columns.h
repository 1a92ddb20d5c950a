/* How %option locations counts columns. */
#ifndef MINLEX_LEXER_COLUMNS_H
#define MINLEX_LEXER_COLUMNS_H

#include "lexer/lexer.h"

/* The column after a byte that stands in `column`. */
size_t column_after(const Options *options, size_t column, unsigned char byte);

/* By case: whether it can match a special byte, which is any that is not just one more column.
 * The tokens of the other cases are located by their length alone. */
const uint32_t *find_cases_to_count(Arena *arena, const Lexer *lexer);

#endif
