/* A C file being written, with #line directives that always tell the truth. */
#ifndef MINLEX_EMIT_OUTPUT_H
#define MINLEX_EMIT_OUTPUT_H

#include "spec/spec.h"

typedef struct {
    size_t start, end;
} Stretch;

/* Starts as `(Output){.text.arena = arena, .name = name}`. */
typedef struct {
    Text text;
    const char *name;  /* NULL for no #line directives */
    bool in_user_file; /* the last directive named the user's file */
    size_t counted_bytes, counted_lines;
    ARRAY(Stretch) user_code;   /* where in the text that is */
    ARRAY(Stretch) resumptions; /* and the directives that name the output itself */
} Output;

/* Copies the code byte for byte, to the line and column it has in the spec, and ends its line. */
void output_code(Output *output, Code code);
void output_code_list(Output *output, const CodeList *list);

/* Makes the next line count as the first of this code. */
void output_place(Output *output, Code code);

/* Makes the lines that follow count as the output's own again. */
void output_resume(Output *output);

/* The letters, digits and underscores that the text begins with. */
Str word_at(const char *text);

#endif
