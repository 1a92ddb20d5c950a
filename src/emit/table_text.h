/* Tables as C. */
#ifndef MINLEX_EMIT_TABLE_TEXT_H
#define MINLEX_EMIT_TABLE_TEXT_H

#include "base/text.h"
#include "tables/tables.h"

/* The constants as macros, and the arrays as the members of one struct: then a single
 * register reaches them all, and the object file has them as one symbol. */
void write_tables(Text *out, const Tables *tables, const char *qualifiers, const char *name);

/* "{1, 2, ...}", over several lines. */
void write_numbers(Text *out, const uint32_t *values, size_t count);

#endif
