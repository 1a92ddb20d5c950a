/* What the readers of automata share. A reader stops at its first error. */
#ifndef MINLEX_FORMATS_READING_H
#define MINLEX_FORMATS_READING_H

#include "automata/automaton.h"
#include "formats/names.h"
#include "formats/symbol_table.h"

typedef struct {
    Arena *arena; /* of the finished automaton */
    const Source *source;
    const SymbolTable *symbol_table; /* for AT&T text, or NULL */
    Draft draft;
    Interner states; /* their names, by StateId, where reading_state adds all of them */
    const char *error;
    Str error_place;
    const char *warning;
    Str warning_place;
} Reading;

Reading reading_begin(Arena *arena, Arena *scratch, const Source *source);

/* Notes the error, and returns false. */
bool reading_fail(Reading *reading, Str place, const char *pattern, ...) PRINTF_LIKE(3, 4);

/* Each takes a name as it is written, and adds it if it is new. */
StateId reading_state(Reading *reading, Str written);
Symbol reading_symbol(Reading *reading, Str written);

/* Takes the next line off `rest`, without its newline. */
bool next_line(Str *rest, Str *line);

/* Where `needle` first stands in `text`, or NULL. */
const char *find_text(Str text, const char *needle);

bool ends_with(Str text, char last);

/* The length of the space, tab or no-break space that `text` starts with, or 0. */
size_t blank_length(Str text);
Str trim_blanks(Str text);

/* Takes the next run of what is not blank off `rest`. Empty at the end. */
Str take_word(Str *rest);

#endif
