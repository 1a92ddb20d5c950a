/* All the C of a spec, as the readers in this folder take it. */
#ifndef MINLEX_CODE_USER_CODE_H
#define MINLEX_CODE_USER_CODE_H

#include "base/intern.h"
#include "base/source.h"

typedef enum {
    PLACE_DEFINE, /* the NAME=VALUE of -D, which has no source */
    PLACE_TOP,
    PLACE_DECLARATIONS,
    PLACE_PROLOGUE, /* the start of yylex */
    PLACE_ACTION,
    PLACE_BETWEEN_RULES,
    PLACE_EPILOGUE,
} Place;

typedef struct {
    Place place;
    Span span;
} Piece;

/* An option such as `reject` or `noreject` overrides what the code shows. */
typedef enum { CLAIM_NONE, CLAIM_USED, CLAIM_UNUSED } Claim;

typedef struct {
    ARRAY(Piece) pieces;        /* in the order in which the compiler meets them */
    ARRAY(Span) actions;        /* the pieces in PLACE_ACTION again, by their number */
    const Interner *conditions; /* the name of a start condition gives its number */
    Claim reject, yymore;
    bool is_for_slice;
} UserCode;

#endif
