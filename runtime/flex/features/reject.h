// REJECT: a state accepts a list of cases. When that is used up, the states along the match tell
// which shorter one comes next. Few actions reject, so those are found only then, from a copy of
// the text that the action cannot have changed.
#ifndef MINLEX_FLEX_FEATURES_REJECT_H
#define MINLEX_FLEX_FEATURES_REJECT_H

#include "flex/room.h"
#include "match/longest.h"

#ifdef __cplusplus
namespace
{
#endif
/* One block of memory, with room for yym_size states and as many bytes. */
struct yym_trail {
    size_t *yym_states; /* before the first byte of the match, and after each */
    char *yym_text;
    int yym_size;
};

/* The match that an action may reject. */
struct yym_choice {
    size_t yym_index; /* of its case, in yym_choices */
    size_t yym_first; /* its start state, until the trail has its states */
    int yym_length;   /* with any trailing context */
    int yym_is_copied;
};
#ifdef __cplusplus
} /* namespace */
#endif

#define YYM_TRAIL ((struct yym_trail *) MY(yym_trail))

static YYM_COLD int yym_grow_trail(int yym_length AND_OWNER)
{
    GUTS;
    const int yym_size = yym_length < YYM_INT_MAX / 4 ? 2 * yym_length + 64 : yym_length + 1;
    const size_t yym_each = sizeof(size_t) + 1;

    if (!MY(yym_trail)) {
        MY(yym_trail) = yyalloc(sizeof(struct yym_trail) AND_SELF);
        if (!MY(yym_trail))
            return 0;
    } else if (YYM_TRAIL->yym_states) {
        yyfree(YYM_TRAIL->yym_states AND_SELF);
    }
    YYM_TRAIL->yym_size = 0;
    YYM_TRAIL->yym_states = (size_t) yym_size > (size_t) -1 / yym_each
                                ? NULL
                                : (size_t *) yyalloc(yym_each * (size_t) yym_size AND_SELF);
    if (!YYM_TRAIL->yym_states)
        return 0;
    YYM_TRAIL->yym_text = (char *) (YYM_TRAIL->yym_states + yym_size);
    YYM_TRAIL->yym_size = yym_size;
    return 1;
}

/* Keeps the text of a match. False if memory runs out. */
static YYM_INLINE int yym_copy_match(const char *yym_text, int yym_length AND_OWNER)
{
    GUTS;

    if (YYM_RARELY(!MY(yym_trail) || yym_length >= YYM_TRAIL->yym_size) &&
        !yym_grow_trail(yym_length AND_OWN))
        return 0;
    yym_move(YYM_TRAIL->yym_text, yym_text, (size_t) yym_length);
    return 1;
}

/* The next rule for the same text, or else the first for the longest shorter one. */
static YYM_INLINE void yym_choose_next(struct yym_choice *yym_choice, struct yym_trail *yym_trail)
{
    size_t *const yym_states = yym_trail->yym_states;
    size_t yym_label = 0;
    int yym_i;

    if (yym_tables.yym_choices[yym_choice->yym_index + 1]) {
        yym_choice->yym_index++;
        return;
    }
    if (yym_choice->yym_first) {
        yym_states[0] = yym_choice->yym_first;
        for (yym_i = 0; yym_i < yym_choice->yym_length; yym_i++)
            yym_states[yym_i + 1] =
                yym_step(yym_states[yym_i], YYM_BYTE_AT(yym_trail->yym_text + yym_i));
        yym_choice->yym_first = 0;
    }
    while (!yym_label && yym_choice->yym_length > 1)
        yym_label = yym_label_of(yym_states[--yym_choice->yym_length]);
    if (yym_label)
        yym_choice->yym_index = yym_resolve(yym_label, yym_trail->yym_text,
                                            yym_trail->yym_text + yym_choice->yym_length);
}

static void yym_free_trail(struct yym_trail *yym_trail AND_SCANNER)
{
    if (yym_trail && yym_trail->yym_states)
        yyfree(yym_trail->yym_states AND_SELF);
    if (yym_trail)
        yyfree(yym_trail AND_SELF);
}

#endif
