/* Mermaid's state diagrams. */
#ifndef MINLEX_FORMATS_MERMAID_H
#define MINLEX_FORMATS_MERMAID_H

#include "automata/groups.h"
#include "formats/reading.h"

/* A name that cannot be an identifier is the description of a state whose identifier starts so. */
#define MERMAID_ALIAS_PREFIX "state_"

bool is_mermaid_header(Str line);
bool read_mermaid(Reading *reading);

/* Draws a box round each of the groups. */
void write_mermaid(Text *out, const Automaton *automaton, Groups boxes);

#endif
