/* Specializes the runtime for one scanner. The runtime is C, and this does a part of the
 * preprocessor's work on it:
 *
 *     #include "file"       prints that file, once
 *     #include "spec/name"  asks the emitter, in place of the sample of that name
 *     #if, #elif            are decided if they join only known names with !, &&, || and (); an #if
 *                           that only begins with such a name loses it, or is decided by it
 *     MINLEX_NAME           is replaced by its setting, and so is each macro of a dialect.h
 *     #define YYM_NAME      with no body, makes that name vanish from the text after it
 *
 * All else is left to the user's compiler. A name or a file that is not known becomes an #error.
 * The user's own code goes out through the emitter, and never passes through here. */
#ifndef MINLEX_EMIT_TEMPLATE_H
#define MINLEX_EMIT_TEMPLATE_H

#include "base/intern.h"
#include "emit/output.h"
#include "emit/runtime_files.h"

typedef struct Template Template;

typedef enum { TRUTH_UNKNOWN, TRUTH_FALSE, TRUTH_TRUE } Truth;

typedef struct {
    const char *text;           /* NULL leaves the word as it is */
    const char *after_argument; /* if it takes one, which goes between the two */
    Truth truth;
} Meaning;

/* Returns false if there is no such file of runtime/spec. */
typedef bool SlotFiller(Template *template, Str name);

/* Embed this first in a struct of the emitter's own, to reach that from `fill_slot`. */
struct Template {
    Output output;
    const RuntimeFile *files;
    SlotFiller *fill_slot;
    Interner included;
    Interner words;
    ARRAY(Meaning) meanings; /* by word */
    size_t own_text_start;   /* in the output, after the last that the emitter wrote */
    size_t margin;           /* of a file that is included among the members of a struct */
    const char *error;       /* the first */
};

Template template_begin(Arena *arena, const RuntimeFile *files, const char *output_name,
                        SlotFiller *fill_slot);

/* Replaces a word wherever the runtime has it. One that means "0" or "1" also decides an #if. */
void template_replace(Template *template, const char *word, const char *meaning);

/* Lets a macro that the output defines decide an #if, unless it is also assumed to be otherwise. */
void template_assume(Template *template, const char *macro, bool is_true);

Str template_expand(Template *template, const char *file);

#endif
