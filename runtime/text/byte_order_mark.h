#ifndef MINLEX_TEXT_BYTE_ORDER_MARK_H
#define MINLEX_TEXT_BYTE_ORDER_MARK_H

#include "base/compiler.h"

#define YYM_BOM_LENGTH 3

/* How much of UTF-8's byte-order mark a text starts with, or -1 if it starts otherwise. */
static int yym_mark_in(const char *yym_p, const char *yym_limit)
{
    int yym_i;

    for (yym_i = 0; yym_i < YYM_BOM_LENGTH && yym_i < yym_limit - yym_p; yym_i++)
        if ((unsigned char) yym_p[yym_i] != (0xBFBBEFUL >> 8 * yym_i & 0xFF))
            return -1;
    return yym_i;
}

#endif
