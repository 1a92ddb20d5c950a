/* The runtime and the tables define more macros than any one scanner needs. */
#ifndef MINLEX_EMIT_UNUSED_MACROS_H
#define MINLEX_EMIT_UNUSED_MACROS_H

#include "emit/output.h"

/* The text without the definitions of those YYM_ macros that nothing else in it names. The user's
 * code stays as it is, and #line directives stay true. */
Str without_unused_macros(const Output *output);

#endif
