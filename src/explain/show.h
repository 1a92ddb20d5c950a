/* Names in reports, made safe for a terminal. */
#ifndef MINLEX_EXPLAIN_SHOW_H
#define MINLEX_EXPLAIN_SHOW_H

#include "automata/automaton.h"
#include "automata/groups.h"

void show_state(Text *out, const Automaton *automaton, StateId state);
void show_symbol(Text *out, const Automaton *automaton, Symbol symbol);

/* As `{p,q}`. */
void show_group(Text *out, const Automaton *automaton, Group group);

/* As `{p,q} {r}`. */
void show_groups(Text *out, const Automaton *automaton, Groups groups);

/* As `p q`, or `none`. */
void show_states(Text *out, const Automaton *automaton, Group group);

#endif
