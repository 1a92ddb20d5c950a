/* Specializes the runtime for one scanner, by doing the part of the preprocessor's work that
 * concerns names starting with MINLEX_, and leaving the rest to the user's compiler:
 *
 *     #if, #elif       on MINLEX_ features joined by !, && and ||, without parentheses
 *     #define          of MINLEX_ words; one with a parameter puts a prefix before its argument
 *     #include "file"  of another runtime file, indented to the depth of the braces around it
 *     #include "event/name"  of features.h, with the feature MINLEX_AT_NAME on
 *     #include "slot/name"   of whatever the emitter has to say there
 *
 * The user's code goes out through slots and never passes through here. */
#ifndef MINLEX_EMIT_TEMPLATE_H
#define MINLEX_EMIT_TEMPLATE_H

#include "base/intern.h"
#include "emit/output.h"

typedef struct Template Template;

typedef struct {
    const char *text;
    bool is_prefix;
} Meaning;

/* Embed this first in a struct of the emitter's own, to reach that from `fill_slot`. */
struct Template {
    Output output;
    void (*fill_slot)(Template *self, Str name);
    Interner features; /* those that are on, without MINLEX_ */
    Interner files;    /* numbered as in runtime_files */
    Interner words;
    ARRAY(Meaning) meanings; /* by word */
    uint32_t supplied;       /* the words below this are the emitter's */
    Str event;               /* the one being answered, as a feature */
    size_t depth;
};

Template template_begin(Arena *arena, const char *output_name, void (*fill_slot)(Template *, Str));
void template_enable(Template *template, const char *feature);

/* Replaces a word, which starts with MINLEX_, yy or YY, wherever the runtime has it. */
void template_replace(Template *template, const char *word, const char *meaning);

void template_expand(Template *template, const char *file);

/* For a slot: does what #include "name" would. */
void template_include(Template *template, const char *name);

#endif
