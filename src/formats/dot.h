/* Graphviz's DOT. */
#ifndef MINLEX_FORMATS_DOT_H
#define MINLEX_FORMATS_DOT_H

#include "automata/automaton.h"
#include "automata/groups.h"

/* Draws a box round each of the groups. */
void write_dot(Text *out, const Automaton *automaton, Groups boxes);

#endif
