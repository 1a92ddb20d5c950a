/* Where the captures of a pattern begin and end. A bound that lies a fixed distance from the start
 * of the match, from its end or from another bound needs no search. Each of the others is a tag. */
#ifndef MINLEX_CAPTURES_LAYOUT_H
#define MINLEX_CAPTURES_LAYOUT_H

#include "base/diagnostics.h"
#include "base/intern.h"
#include "regex/regex.h"

typedef uint32_t CaptureId; /* the number of its name */
typedef uint32_t TagId;

#define NO_TAG UINT32_MAX

typedef enum { FROM_START, FROM_END, FROM_TAG } Origin;

typedef struct {
    Origin origin;
    TagId tag;       /* of FROM_TAG; if it stays unset, the capture took no part */
    uint32_t offset; /* backwards from the end, forwards from the others */
    bool is_tag;     /* whether it is this bound that sets the tag */
} Bound;

typedef struct {
    Bound opening, closing;
} Extent;

typedef struct {
    Interner names;  /* in the order of the pattern */
    Extent *extents; /* by capture */
    uint32_t tag_count;
} CaptureLayout;

/* Reports a capture that can have no meaning where it stands, and then returns false. */
bool lay_out_captures(Arena *arena, const Regex *regex, CaptureLayout *layout,
                      Diagnostics *diagnostics);

/* One name alone, whose bounds are the tags 0 and 1 wherever they lie. */
CaptureLayout layout_of_name(Arena *arena, Str name);

#endif
