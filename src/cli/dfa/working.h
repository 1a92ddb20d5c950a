/* The working of each minimizer, written down by an observer of the real algorithm. The automaton
 * must be a complete DFA, as on paper. */
#ifndef MINLEX_CLI_DFA_WORKING_H
#define MINLEX_CLI_DFA_WORKING_H

#include "automata/minimize.h"
#include "cli/dfa/show.h"

void show_hopcroft(Text *out, const Automaton *automaton);
void show_moore(Text *out, const Automaton *automaton);
void show_table_filling(Text *out, const Automaton *automaton);

#endif
