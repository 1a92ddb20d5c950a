/* Automata as text. All but DOT can be read as well as written. */
#ifndef MINLEX_FORMATS_FORMAT_H
#define MINLEX_FORMATS_FORMAT_H

#include "automata/automaton.h"
#include "automata/groups.h"
#include "formats/symbol_table.h"

typedef enum { FORMAT_TABLE, FORMAT_MERMAID, FORMAT_ATT, FORMAT_DOT } Format;

Format detect_format(const Source *source);

/* Returns false after reporting an error. The automaton may point into the source.
 * `symbol_table` may be NULL, and only AT&T text has a use for it. */
bool read_automaton(Arena *arena, const Source *source, Format format,
                    const SymbolTable *symbol_table, Automaton *automaton,
                    Diagnostics *diagnostics);

typedef struct {
    Format format;
    Groups boxes;                    /* drawn in Mermaid and DOT */
    bool named_labels;               /* in AT&T text, where numbers would do */
    const SymbolTable *symbol_table; /* or the one to take the names from */
} Style;

/* Every format needs a start state, so an automaton without states is written with one. */
bool write_automaton(Text *out, const Automaton *automaton, Style style, const Budget *budget);

#endif
