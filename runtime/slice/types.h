// The types of a slice scanner, for the scanner and its header. The first may include the second.
#ifndef MINLEX_SLICE_TYPES_H
#define MINLEX_SLICE_TYPES_H

#include "spec/settings.h"

#include <stddef.h>

#if MINLEX_LOCATIONS
#include "text/location_type.h"

#endif
#if MINLEX_CAPTURES
#include "text/capture_type.h"

#endif
#define YY_SCAN_ERROR (-3)
#include "actions/error_codes.h"
#define YY_ERROR_STACK_OVERFLOW 8

#ifndef MINLEX_TYPES_GUARD
#define MINLEX_TYPES_GUARD
/* A token. Its text is part of the input, so no NUL ends it. */
typedef struct yylexeme_t {
    const char *text;
    int length;
    int kind; /* what yylex returned */
} yylexeme_t;

typedef struct yyslice_t yyslice_t;
#endif

#endif
