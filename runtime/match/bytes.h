// The matcher is functions over constant bytes and a limit. It knows no buffers, actions or libc.
// This file has what all its parts share: how a byte is read, and what its class is.
//
//     transition.h   one step of the automaton, from the tables
//     run.h          many steps at speed
//     keywords.h     the words that have no states
//     memo.h         the memory of failed look-ahead
//     longest.h      the longest match, made of those
//     context.h      where trailing context begins
//     shortcuts.h    the likeliest states as code
#ifndef MINLEX_MATCH_BYTES_H
#define MINLEX_MATCH_BYTES_H

#include "base/compiler.h"

#include "spec/tables.h"

// The fast parts of the matcher stop at every NUL, and so need no other test for the end.
#define YYM_BYTE_AT(yym_p) ((size_t) * (const unsigned char *) (yym_p))
#if MINLEX_SENTINEL
#define YYM_PEEK(yym_p, yym_limit) YYM_BYTE_AT(yym_p) /* a NUL stands at the limit */
#else
#define YYM_PEEK(yym_p, yym_limit) (YYM_MOSTLY((yym_p) < (yym_limit)) ? YYM_BYTE_AT(yym_p) : 0)
#endif

#if YYM_LAST_CLASSED_BYTE
/* The table ends early. The bytes beyond it have the class of its last. */
static YYM_INLINE size_t yym_class_of(size_t yym_byte)
{
    if (YYM_RARELY(yym_byte > YYM_LAST_CLASSED_BYTE))
        return yym_tables.yym_class[YYM_LAST_CLASSED_BYTE];
    return yym_tables.yym_class[yym_byte];
}
#else
#define yym_class_of(yym_byte) ((size_t) yym_tables.yym_class[yym_byte])
#endif

#endif
