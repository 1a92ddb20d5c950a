/* Any text as the label of a node or an edge. Neither function adds the double quotes that must
 * surround it. Control characters and ill-formed bytes are shown as \n, \t, \r or \xNN. */
#ifndef MINLEX_FORMATS_DIAGRAM_H
#define MINLEX_FORMATS_DIAGRAM_H

#include "base/text.h"

void escape_dot(Text *out, Str text);

/* Also safe without the quotes, as after the colon of a state diagram's transition. */
void escape_mermaid(Text *out, Str text);

/* Mermaid takes "direction LR" for a statement wherever it stands: in any case, inside a longer
 * word, and with the end of a line for its space. */
bool ends_in_direction(Str text);

#endif
