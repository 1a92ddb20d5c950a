/* OpenFst's text format for unweighted acceptors.
 *
 * fstcompile wants numbers for labels and takes 0 for epsilon, while symbols have names, "0" among
 * them. So a symbol of one byte is written as its code with a leading zero: `a` is 097, and NUL is
 * 0256. OpenFst reads that as any number, and never writes one so.
 *
 * With a symbol table nothing is left to convention: a label means what the table says. */
#ifndef MINLEX_FORMATS_ATT_H
#define MINLEX_FORMATS_ATT_H

#include "formats/reading.h"

enum { ATT_CODE_OF_NUL = 256 };

/* Whether the text is a number as OpenFst prints one, and small enough for it. */
bool att_number(Str text, uint32_t *number);

/* Of a number; any other text stays as it is. */
Str without_leading_zeros(Str text);

bool read_att(Reading *reading);

/* Labels are numbers if every symbol is a positive number, or every symbol one byte, unless
 * `by_name`. Names need the table from write_att_symbols to be compiled. */
void write_att(Text *out, const Automaton *automaton, bool by_name);
void write_att_symbols(Text *out, const Alphabet *alphabet);

/* Labels are the names in the table. Returns false after reporting one that it lacks. */
bool write_att_with_table(Text *out, const Automaton *automaton, const SymbolTable *table,
                          Diagnostics *diagnostics);

#endif
