/* The working of each minimizer, written down by an observer of the real algorithm. The automaton
 * must be a complete DFA, as on paper. */
#ifndef MINLEX_EXPLAIN_WORKING_H
#define MINLEX_EXPLAIN_WORKING_H

#include "automata/minimize.h"
#include "explain/show.h"

void show_hopcroft(Text *out, const Automaton *automaton);
void show_moore(Text *out, const Automaton *automaton);
void show_table_filling(Text *out, const Automaton *automaton);

#endif
