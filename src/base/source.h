/* A user's file as decoded text, and places in it. */
#ifndef MINLEX_BASE_SOURCE_H
#define MINLEX_BASE_SOURCE_H

#include "base/array.h"
#include "base/text.h"

typedef struct Source {
    const char *name;
    Str text; /* no byte-order mark, lines end in LF alone, and a NUL or `next` follows */
    U32Array line_starts;
    uint32_t lines_before;     /* of a text that stands for a place in the middle of its file */
    const struct Source *next; /* if joined: the one whose text follows in memory */
} Source;

/* A stretch of a source's text. Without a source it is nowhere in particular. */
typedef struct {
    const Source *source;
    Str text;
} Span;

#define NOWHERE ((Span){0})

/* Decodes bytes as people save them: with a byte-order mark, as UTF-16, with CRLF, without a final
 * newline. Other bytes are kept. Returns NULL and a `problem` for what cannot be text. */
Source *source_decode(Arena *arena, const char *name, Str bytes, const char **problem);

/* Takes the text exactly as it is. */
Source *source_verbatim(Arena *arena, const char *name, Str text);

/* Copies the sources end to end, and returns all their text. A span may then run on into the next
 * source, so a part of one should go through span_located. */
Span source_join(Arena *arena, const Source *const *sources, size_t count);

/* The span with the source in which it starts. */
Span span_located(Span span);

/* Both count from 1; the column counts characters. */
uint32_t span_line(Span span);
uint32_t span_column(Span span);

/* Without its newline. */
Str source_line(const Source *source, uint32_t line);

/* From the start of `first` to the end of `last`, or `first` if they are not in that order. */
Span span_join(Span first, Span last);

#endif
