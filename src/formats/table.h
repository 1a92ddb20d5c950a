/* Transition tables, as in a textbook. */
#ifndef MINLEX_FORMATS_TABLE_H
#define MINLEX_FORMATS_TABLE_H

#include "formats/reading.h"

/* Whether the line starts as the row of a start state does, in any dialect. */
bool is_start_row(Str line);

bool read_table(Reading *reading);

/* Fails if there would be too many cells. */
bool write_table(Text *out, const Automaton *automaton, const Budget *budget);

#endif
