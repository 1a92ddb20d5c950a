#include "inspect/compare/behaviour.h"

#include "automata/minimize.h"
#include "automata/quotient.h"
#include "code/action_keys.h"
#include "inspect/compare/cut_marks.h"

#include <string.h>

enum { EDGES_PER_STATE = 8, PROGRESS_INTERVAL = 1 << 14 };

/* Stands in a list for an action whose token does not end at the mark. */
#define ELSEWHERE UINT32_MAX

typedef enum { AT_START, BEFORE_MARK, MARKED_AT_START, AT_MARK, AFTER_MARK } Phase;

/* A state of the DFA with marks. It has no padding, and so can be interned. */
typedef struct {
    StateId match; /* in the lexer's DFA */
    StateId cut;   /* in that of the cut marks */
    Label earlier; /* what the scanner backs up to, if `match` does not accept */
    uint32_t phase;
} Moment;

typedef struct {
    Label label;
    bool is_final; /* whether REJECT cannot lead on to a shorter match */
} Outcome;

typedef struct {
    Arena *arena;
    const Lexer *lexer;
    const Effects *effects;
    Vocabulary *vocabulary;
    const uint32_t *key_of_action;
    U32Array list;
    ByteDfa matches; /* labelled as the lexer's DFAs are */

    CutMarks marks;
    Interner moments;
    ARRAY(Edge) edges;
} Builder;

/* What happens to a match that is accepted with this label. */
static Outcome judge(Builder *builder, Moment moment, Label label)
{
    const Spec *spec = builder->lexer->spec;
    const Dispatch *dispatch = &builder->lexer->dispatch;
    bool any_at_mark = false;
    bool is_final = false;

    builder->list.count = 0;
    for (RuleId rule; !is_final && rule_of_choice(builder->lexer, label,
                                                  (uint32_t) builder->list.count, &rule);) {
        const CaseId id = builder->lexer->usage.reject ? dispatch->case_of[rule] : label;
        const bool at_mark = id >= dispatch->first_cut
                                 ? is_cut_at_mark(&builder->marks, moment.cut, id)
                                 : moment.phase == AT_MARK;
        PUSH(builder->arena, builder->list,
             at_mark ? builder->key_of_action[action_of_rule(spec, rule)] : ELSEWHERE);
        any_at_mark |= at_mark;
        is_final = !effect_of_rule(spec, builder->effects, rule)->may_reject;
    }
    const Str key = bytes_of(builder->list.items, builder->list.count * sizeof(uint32_t));
    return (Outcome){any_at_mark ? intern(&builder->vocabulary->outcomes, key) + 1 : NO_LABEL,
                     is_final};
}

static Dfa label_by_outcome(Builder *builder)
{
    Dfa dfa = builder->matches.dfa;
    Label *labels = NEW_ARRAY(builder->arena, Label, dfa.state_count);
    for (StateId state = 0; state < dfa.state_count; state++)
        if (dfa.labels[state] != NO_LABEL)
            labels[state] =
                judge(builder, (Moment){state, NO_STATE, NO_LABEL, AT_MARK}, dfa.labels[state])
                    .label;
    dfa.labels = labels;
    dfa.start_count = builder->lexer->rules.scanning_start_count;
    return dfa;
}

static Outcome outcome_at(Builder *builder, Moment moment, Label label)
{
    if (moment.phase < AT_MARK)
        return (Outcome){NO_LABEL, true};
    return label == NO_LABEL ? (Outcome){moment.earlier, true} : judge(builder, moment, label);
}

static StateId state_for(Builder *builder, Moment moment)
{
    return intern(&builder->moments, bytes_of(&moment, sizeof moment));
}

static void add_byte_edge(Builder *builder, Moment from, Label fallback, unsigned char byte)
{
    const ByteDfa *matches = &builder->matches;
    Moment to = {byte_dfa_step(matches, from.match, byte), NO_STATE, NO_LABEL,
                 from.phase <= BEFORE_MARK ? BEFORE_MARK : AFTER_MARK};
    if (to.match != NO_STATE)
        to.cut = dfa_step(&builder->marks.dfa, from.cut, builder->marks.classes.of_byte[byte]);
    if (label_or_none(&matches->dfa, to.match) == NO_LABEL)
        to.earlier = fallback;

    const bool may_reach_label = to.phase == BEFORE_MARK
                                     ? to.match != NO_STATE
                                     : to.cut != NO_STATE || to.earlier != NO_LABEL;
    if (may_reach_label) {
        const Edge edge = {builder->lexer->rules.classes.of_byte[byte], state_for(builder, to)};
        PUSH(builder->arena, builder->edges, edge);
    }
}

/* Adds the state's edges, and returns its label. */
static Label expand(Builder *builder, Moment moment)
{
    const ByteClasses *classes = &builder->lexer->rules.classes;
    const Outcome outcome =
        outcome_at(builder, moment, label_or_none(&builder->matches.dfa, moment.match));
    const CaseId at_end = case_at_end(builder->lexer, &builder->lexer->exact, moment.match);
    const Label label = at_end ? outcome_at(builder, moment, at_end).label : outcome.label;
    for (unsigned byte = 0, unseen = 0; unseen < classes->count; byte++) {
        if (classes->of_byte[byte] == unseen) {
            add_byte_edge(builder, moment, outcome.is_final ? outcome.label : NO_LABEL,
                          (unsigned char) byte);
            unseen++;
        }
    }
    if (moment.phase <= BEFORE_MARK) {
        moment.cut = dfa_step(&builder->marks.dfa, moment.cut, builder->marks.classes.count);
        moment.phase = moment.phase == AT_START ? MARKED_AT_START : AT_MARK;
        const Edge edge = {classes->count, state_for(builder, moment)};
        PUSH(builder->arena, builder->edges, edge);
    }
    return label;
}

static bool build_with_marks(Builder *builder, Dfa *dfa)
{
    Arena *arena = builder->arena;
    const Lexer *lexer = builder->lexer;
    const Vocabulary *vocabulary = builder->vocabulary;
    if (!build_cut_marks(arena, lexer, vocabulary->progress, &builder->marks))
        return false;

    if (lexer_looks_ahead(lexer))
        builder->matches = lexer->exact; /* whose cases at the end are known */
    else
        builder->matches.dfa = dfa_minimize(arena, &builder->matches.dfa, MINIMIZE_HOPCROFT);
    const uint32_t start_count = lexer->rules.scanning_start_count;
    StateId *starts = NEW_ARRAY(arena, StateId, start_count);
    for (uint32_t i = 0; i < start_count; i++) {
        const StateId cut = builder->marks.dfa.starts[start_at(&lexer->rules, i).condition];
        starts[i] =
            state_for(builder, (Moment){builder->matches.dfa.starts[i], cut, NO_LABEL, AT_START});
    }

    U32Array labels = {0};
    U32Array first_edge = {0};
    PUSH(arena, first_edge, 0);
    for (StateId state = 0; state < builder->moments.keys.count; state++) {
        if (builder->moments.keys.count > vocabulary->max_states ||
            builder->edges.count > limit_for(vocabulary->max_states, EDGES_PER_STATE))
            return false;
        if (state % PROGRESS_INTERVAL == 0)
            progress_show(vocabulary->progress, "comparing", builder->moments.keys.count);
        Moment moment;
        memcpy(&moment, builder->moments.keys.items[state].bytes, sizeof moment);
        PUSH(arena, labels, expand(builder, moment));
        PUSH(arena, first_edge, (uint32_t) builder->edges.count);
    }
    *dfa = (Dfa){(uint32_t) labels.count,
                 lexer->rules.classes.count + 1,
                 start_count,
                 starts,
                 labels.items,
                 first_edge.items,
                 builder->edges.items};
    return true;
}

bool find_behaviour(Arena *arena, const Lexer *lexer, const Effects *effects,
                    Vocabulary *vocabulary, ByteDfa *behaviour)
{
    const Spec *spec = lexer->spec;
    Arena *scratch = arena_new(arena);
    uint32_t *keys = NEW_ARRAY(scratch, uint32_t, spec->actions.count + 1);
    for (ActionId action = 0; action <= spec->actions.count; action++)
        keys[action] = action_key(&vocabulary->actions, action_code(spec, action));
    Builder builder = {scratch,
                       lexer,
                       effects,
                       vocabulary,
                       keys,
                       .matches = lexer->unminimized,
                       .moments.arena = scratch};

    Dfa dfa = {0};
    bool fits = true;
    if (vocabulary->uses_marks)
        fits = build_with_marks(&builder, &dfa);
    else
        dfa = label_by_outcome(&builder);
    if (fits) {
        /* Minimal DFAs that are equivalent have only as many pairs as states. */
        const Dfa trim = dfa_trim(scratch, &dfa, NULL);
        *behaviour = (ByteDfa){dfa_minimize(arena, &trim, MINIMIZE_HOPCROFT), lexer->rules.classes};
    }
    arena_free(scratch);
    return fits;
}
