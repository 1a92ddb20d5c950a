#include "lexer/gather.h"

static void add_list(Arena *arena, UserCode *code, Place place, const CodeList *list)
{
    for (size_t i = 0; i < list->count; i++)
        PUSH(arena, code->pieces, (Piece){place, list->items[i].span});
}

static Claim claim_of(Choice choice, Claim otherwise)
{
    if (choice == CHOICE_DEFAULT)
        return otherwise;
    return choice == CHOICE_ON ? CLAIM_USED : CLAIM_UNUSED;
}

UserCode gather_code(Arena *arena, const Spec *spec)
{
    const Options *options = &spec->options;
    UserCode code = {
        .conditions = &spec->condition_names,
        .reject = claim_of(options->reject, CLAIM_NONE),
        .yymore = claim_of(options->yymore, options->lex_compat ? CLAIM_USED : CLAIM_NONE),
        .is_for_slice = options->slice,
    };

    for (size_t i = 0; i < options->defines.count; i++)
        PUSH(arena, code.pieces, (Piece){PLACE_DEFINE, {NULL, str_of(options->defines.items[i])}});
    add_list(arena, &code, PLACE_TOP, &spec->top);
    add_list(arena, &code, PLACE_DECLARATIONS, &spec->declarations);
    add_list(arena, &code, PLACE_PROLOGUE, &spec->yylex_prologue);
    for (size_t i = 0; i < spec->actions.count; i++) {
        const Action *action = &spec->actions.items[i];
        PUSH(arena, code.actions, action->code.span);
        PUSH(arena, code.pieces, (Piece){PLACE_ACTION, action->code.span});
        add_list(arena, &code, PLACE_BETWEEN_RULES, &action->code_after);
    }
    add_list(arena, &code, PLACE_EPILOGUE, &spec->epilogue);
    return code;
}
