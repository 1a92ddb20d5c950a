/* Specializes the runtime for one scanner, by doing the part of the preprocessor's work that
 * concerns names starting with MINLEX_, and leaving the rest to the user's compiler:
 *
 *     #if, #elif       on MINLEX_ features joined by !, && and ||, without parentheses
 *     #define          of MINLEX_ words, without parameters
 *     #include "file"  of another runtime file, indented to the depth of the braces around it
 *     #include "slot/name"   of whatever the emitter has to say there
 *
 * The user's code goes out through slots and never passes through here. */
#ifndef MINLEX_EMIT_TEMPLATE_H
#define MINLEX_EMIT_TEMPLATE_H

#include "base/intern.h"
#include "emit/output.h"

typedef struct Template Template;

/* Embed this first in a struct of the emitter's own, to reach that from `fill_slot`. */
struct Template {
    Output output;
    void (*fill_slot)(Template *self, Str name);
    Interner features; /* those that are on, without MINLEX_ */
    Interner words;
    ARRAY(const char *) meanings;
    size_t depth;
};

Template template_begin(Arena *arena, const char *output_name, void (*fill_slot)(Template *, Str));
void template_enable(Template *template, const char *feature);

/* Replaces a word, which need not start with MINLEX_, wherever the runtime has it. */
void template_replace(Template *template, const char *word, const char *meaning);

void template_expand(Template *template, const char *file);

#endif
