/* The layout of both programs' --help. */
#ifndef MINLEX_CLI_SHARED_HELP_H
#define MINLEX_CLI_SHARED_HELP_H

#include "base/text.h"

#include <string.h>

/* The help starts at the column, on the next line if the synopsis leaves it no room. */
static inline void write_help_entry(Text *out, int column, const char *synopsis, const char *help)
{
    if (strlen(synopsis) + 4 <= (size_t) column)
        text_printf(out, "  %-*s%s\n", column - 2, synopsis, help);
    else
        text_printf(out, "  %s\n%*s%s\n", synopsis, column, "", help);
}

#endif
