/* Users' text stays text: one escaper for each place it is written to. None adds quotes. */
#ifndef MINLEX_BASE_ESCAPE_H
#define MINLEX_BASE_ESCAPE_H

#include "base/text.h"

/* Inside a C string literal, byte for byte. */
void escape_c_string(Text *out, Str text);

/* Inside a JSON string. A byte that is not part of well-formed UTF-8 is read as Latin-1. */
void escape_json(Text *out, Str text);

/* On a terminal: control characters and ill-formed bytes become \n, \t, \r or \xNN. */
void escape_terminal(Text *out, Str text);

/* As escape_terminal, and also the backslash and double quote, so that it can be read back. */
void escape_quoted(Text *out, Str text);

#endif
