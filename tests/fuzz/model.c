#include "model.h"

#include <string.h>

enum { INITIAL_ONLY = 1, X_ONLY = 2, BOTH = 3 };

/* In these patterns a byte stands for itself, but 0 for NUL, ~ for all but a quote, L for a letter,
 * P for the pair ab and . for anything. A * repeats what precedes it. */
static const struct {
    int conditions;
    bool at_line_start;
    const char *head, *context;
} rules[MODEL_DEFAULT_RULE + 1] = {
    [1] = {BOTH, false, "aa*b", ""},
    [2] = {BOTH, false, "a", ""},
    [3] = {INITIAL_ONLY, false, "\"~*\"", ""},
    [4] = {INITIAL_ONLY, true, "cc*", ""},
    [5] = {BOTH, false, "bb*", "bb*c"},
    [6] = {INITIAL_ONLY, false, "cc*", "\n"},
    [7] = {X_ONLY, false, "LL*", ""},
    [8] = {INITIAL_ONLY, false, "PP*-", ""},
    [9] = {BOTH, false, "  *", ""},
    [10] = {BOTH, false, "00*\n", ""},
    [11] = {INITIAL_ONLY, false, "-", "-*\n"},
    [12] = {BOTH, false, "abcab", ""},
    [MODEL_DEFAULT_RULE] = {BOTH, false, ".", ""},
};

/* How many bytes the atom takes, or 0. */
static int atom_length(char atom, const char *text, int length)
{
    if (length == 0)
        return 0;
    switch (atom) {
    case '.':
        return 1;
    case '~':
        return *text != '"';
    case '0':
        return *text == '\0';
    case 'L':
        return *text >= 'a' && *text <= 'c';
    case 'P':
        return length >= 2 && text[0] == 'a' && text[1] == 'b' ? 2 : 0;
    default:
        return *text == atom;
    }
}

/* Marks in `ends` each length at which the pattern matches from `at`. */
static void mark_ends(const char *pattern, const char *text, int at, int length, bool *ends)
{
    if (!*pattern) {
        ends[at] = true;
        return;
    }
    int taken = atom_length(*pattern, text + at, length - at);
    if (pattern[1] != '*') {
        if (taken)
            mark_ends(pattern + 1, text, at + taken, length, ends);
        return;
    }
    for (;; taken = atom_length(*pattern, text + at, length - at)) {
        mark_ends(pattern + 2, text, at, length, ends);
        if (!taken)
            return;
        at += taken;
    }
}

static ModelInput *current(Model *model)
{
    return &model->inputs[model->depth];
}

int *model_line(Model *model)
{
    return &model->inputs[model->one_line_count ? 0 : model->depth].line;
}

bool model_place(const Model *model, int position, int *line, int *column, int *offset)
{
    const ModelInput *input = &model->inputs[model->depth];
    *line = *column = 1;
    *offset = position - input->start;
    for (int i = input->start; i < position; i++) {
        *line += input->original[i] == '\n';
        *column = input->original[i] == '\n' ? 1 : *column + 1;
    }
    return position >= input->known_from;
}

static char take(Model *model)
{
    const char byte = current(model)->bytes[current(model)->position++];
    *model_line(model) += byte == '\n';
    current(model)->at_line_start = byte == '\n';
    return byte;
}

/* Takes the best match that is worse than the last one. */
static int match_below(Model *model, int last_reach, int last_rule)
{
    const char *text = current(model)->bytes + current(model)->position;
    const int length = MODEL_MAX_TEXT - current(model)->position;
    bool heads[MODEL_MAX_TEXT + 1];
    bool ends[MODEL_MAX_TEXT + 1];
    int best_head = 0;

    model->reach = 0;
    for (int rule = 1; rule <= MODEL_DEFAULT_RULE; rule++) {
        if (!(rules[rule].conditions & 1 << model->match_condition) ||
            (rules[rule].at_line_start && !model->match_at_line_start))
            continue;
        memset(heads, 0, (size_t) length + 1);
        mark_ends(rules[rule].head, text, 0, length, heads);
        for (int head = length; head > 0; head--) {
            if (!heads[head])
                continue;
            memset(ends, 0, (size_t) length + 1);
            mark_ends(rules[rule].context, text, head, length, ends);
            for (int reach = length; reach > model->reach; reach--) {
                if (ends[reach] &&
                    (reach < last_reach || (reach == last_reach && rule > last_rule))) {
                    model->reach = reach;
                    model->rule = rule;
                    best_head = head;
                }
            }
        }
    }
    for (model->length = model->more_length; best_head > 0; best_head--)
        model->text[model->length++] = take(model);
    return model->rule == MODEL_SKIPPED_RULE ? model_next(model) : model->rule;
}

int model_next(Model *model)
{
    model->more_length = model->more ? model->length : 0;
    model->more = model->more && model->is_array && current(model)->position == MODEL_MAX_TEXT;
    model->is_original =
        (model->is_original || !model->more_length) &&
        current(model)->position - model->more_length >= current(model)->known_from;
    model->match_condition = model->condition;
    model->match_at_line_start = current(model)->at_line_start;
    return current(model)->position == MODEL_MAX_TEXT ? MODEL_END
                                                      : match_below(model, MODEL_MAX_TEXT + 1, 0);
}

int model_reject(Model *model)
{
    model_less(model, model->more_length);
    return match_below(model, model->reach, model->rule);
}

void model_push(Model *model, const char *bytes, int length)
{
    ModelInput *input = &model->inputs[++model->depth];
    input->position = input->start = input->known_from = MODEL_MAX_TEXT - length;
    input->at_line_start = true;
    input->line = 1;
    memcpy(input->bytes + input->position, bytes, (size_t) length);
    memcpy(input->original + input->position, bytes, (size_t) length);
}

static void put_back(Model *model, char byte)
{
    if (!model->is_original && current(model)->known_from < current(model)->position)
        current(model)->known_from = current(model)->position;
    current(model)->bytes[--current(model)->position] = byte;
    *model_line(model) -= byte == '\n';
}

void model_unput(Model *model, char byte)
{
    model->is_original = false;
    put_back(model, byte);
}

void model_less(Model *model, int length)
{
    while (model->length > length)
        put_back(model, model->text[--model->length]);
}

int model_input(Model *model)
{
    model->is_original = false;
    if (current(model)->position < MODEL_MAX_TEXT)
        return (unsigned char) take(model);
    return 0;
}
