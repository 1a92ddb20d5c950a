/* What a scanner for the rules of rules.l should do, written as plainly as possible: the input is
 * an array, and every rule is tried at every length. */
#ifndef MINLEX_TESTS_MODEL_H
#define MINLEX_TESTS_MODEL_H

#include <stdbool.h>
#include <stddef.h>

enum { MODEL_MAX_TEXT = 4096, MODEL_MAX_DEPTH = 8 };
enum { MODEL_END = 0, MODEL_SKIPPED_RULE = 9, MODEL_DEFAULT_RULE = 13 };

typedef struct {
    char bytes[MODEL_MAX_TEXT]; /* what is left of it stands at the end */
    int position;
    bool at_line_start;
    int line;
    char original[MODEL_MAX_TEXT];
    int start;      /* of the original, in both arrays */
    int known_from; /* before this, text has been put back that need not have been there */
} ModelInput;

typedef struct {
    ModelInput inputs[MODEL_MAX_DEPTH];
    int depth; /* the index of the current input */
    bool one_line_count;
    bool is_array; /* then what yymore keeps outlives the end of an input */
    int condition;
    bool more;

    char text[MODEL_MAX_TEXT];
    int length, more_length;
    bool is_original; /* the text is, and ends at the position */

    /* The match, for REJECT. */
    int rule, reach, match_condition;
    bool match_at_line_start;
} Model;

void model_push(Model *model, const char *bytes, int length);
int *model_line(Model *model);

/* Where the original has this position. False if the input may no longer be the original there. */
bool model_place(const Model *model, int position, int *line, int *column, int *offset);

/* Each returns the rule whose action runs next, or MODEL_END. */
int model_next(Model *model);
int model_reject(Model *model);

void model_less(Model *model, int length);
void model_unput(Model *model, char byte);
int model_input(Model *model);

#endif
