// Apart from pace.h, since a scanner's state holds one by value, and a header declares that.
#ifndef MINLEX_SLICE_PACE_TYPE_H
#define MINLEX_SLICE_PACE_TYPE_H

#ifndef YYM_FIRST_SPAN
#define YYM_FIRST_SPAN 1024
#define YYM_FIRST_PAUSE 64 /* so that short text goes without lanes */

/* What yylex_many has learnt about the text. It decides the speed, and never a token. */
struct yym_pace {
    long yym_credit;          /* the cycles that lanes have saved of late */
    unsigned long yym_pause;  /* tokens to leave to yylex before the next block */
    unsigned yym_backoff;     /* doubles the pause for each loss in a row */
    unsigned yym_span;        /* the most bytes that the next block may have */
    unsigned yym_density;     /* bytes in 16 tokens */
    unsigned yym_resumptions; /* tells that an action has changed the text */
};
#endif

#endif
