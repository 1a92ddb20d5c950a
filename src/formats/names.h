/* Names of states and symbols as they stand in files. In every format, \xNN, \n, \t and \r let a
 * name hold what would otherwise mean something else. */
#ifndef MINLEX_FORMATS_NAMES_H
#define MINLEX_FORMATS_NAMES_H

#include "base/text.h"

#define EPSILON_SIGN "ε"
#define EMPTY_SET_SIGN "∅"
#define NO_BREAK_SPACE "\xC2\xA0"

/* Undoes the escapes, and reads what is not UTF-8 as Latin-1. May return `written` itself. */
Str read_name(Arena *arena, Str written);

/* Escapes blanks, backslashes, what cannot be shown, and the ASCII characters in `special`. */
void write_name(Text *out, Str name, const char *special);

/* The same, for a name that would be taken for a keyword: its first byte is escaped too. */
void write_disguised_name(Text *out, Str name, const char *special);

bool means_epsilon(Str written);
bool is_digits(Str text);

/* Letters, digits and underscores need no escape anywhere. */
bool is_plain_name(Str name);

#endif
