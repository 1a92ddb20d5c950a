#include "inspect/compare/cut_marks.h"

#include "automata/minimize.h"
#include "automata/quotient.h"
#include "automata/thompson.h"
#include "lexer/context.h"

/* Stands for the mark's set of symbols until the byte classes, and so its number, are known. */
#define MARK_SET UINT32_MAX

/* r/s can be cut at the mark if the text is r, the mark and s. The scanner takes the longest r, so
 * it does cut there unless the text is also an r that goes on past the mark, and then s. */
static Label can_cut_at_mark(CaseId id)
{
    return 2 * id + 1;
}

static Label can_cut_later(CaseId id)
{
    return 2 * id + 2;
}

/* Adds the pattern with a mark before one of its bytes: a second copy of its states, from which the
 * mark leads over into the first. State i becomes a fork, a read and a mark, from 3i on. */
static NfaStateId add_with_mark_inside(Thompson *thompson, const Regex *regex, NfaStateId next)
{
    Arena *arena = thompson->arena;
    Nfa *nfa = &thompson->nfa;
    const NfaStateId nowhere = nfa_placeholder(arena, nfa);
    const NfaStateId first = (NfaStateId) nfa->states.count;
    const NfaStateId entry = thompson_add(thompson, regex, FORWARD, next);
    const NfaStateId copy = (NfaStateId) nfa->states.count;
#define IN_COPY(id) ((id) >= first && (id) < copy ? copy + 3 * ((id) -first) : nowhere)

    for (NfaStateId id = first; id < copy; id++) {
        const NfaState state = nfa->states.items[id];
        const NfaStateId fork = nfa_placeholder(arena, nfa);
        const bool reads = state.kind == NFA_READ;
        const NfaStateId read = reads ? nfa_read(arena, nfa, state.symbols, IN_COPY(state.next))
                                      : nfa_placeholder(arena, nfa);
        const NfaStateId mark = nfa_read(arena, nfa, MARK_SET, id);
        nfa->states.items[fork].next = reads ? read : IN_COPY(state.next);
        nfa->states.items[fork].other = reads ? mark : IN_COPY(state.other);
    }
    return IN_COPY(entry);
#undef IN_COPY
}

/* What the scanner has read after the token when it accepts the case. A cut of a fixed length needs
 * no more than a count, which also serves where alternatives have contexts of their own. */
static const Regex *text_after_token(Arena *arena, const Pattern *pattern, uint32_t give_back)
{
    if (!(pattern_looks(pattern) & ANY_LOOK_AHEAD))
        return pattern->context;
    const Regex *any = regex_bytes(arena, byte_set_range(0, BYTE_COUNT - 1));
    const Cut cut = cut_of(pattern);
    if (cut.kind == CUT_KEEP_HEAD)
        return regex_repeat(arena, any, 0, UNBOUNDED);
    const Regex *counted = regex_repeat(arena, any, cut.length + give_back, cut.length + give_back);
    return cut.kind == CUT_SEARCH ? regex_concat(arena, pattern->context, counted) : counted;
}

static NfaStateId add_tail(Thompson *thompson, const Regex *tail, Label label)
{
    return thompson_add(thompson, tail, FORWARD,
                        nfa_accept(thompson->arena, &thompson->nfa, label));
}

static NfaStateId add_case(Thompson *thompson, const Pattern *pattern, CaseId id,
                           uint32_t give_back)
{
    const Regex *tail = text_after_token(thompson->arena, pattern, give_back);
    const NfaStateId mark = nfa_read(thompson->arena, &thompson->nfa, MARK_SET,
                                     add_tail(thompson, tail, can_cut_at_mark(id)));
    const NfaStateId at_mark = thompson_add(thompson, pattern->head, FORWARD, mark);
    if (cut_of(pattern).kind != CUT_SEARCH)
        return at_mark;
    const NfaStateId later =
        add_with_mark_inside(thompson, pattern->head, add_tail(thompson, tail, can_cut_later(id)));
    return nfa_either(thompson->arena, &thompson->nfa, at_mark, later);
}

static void add_mark_symbol(Arena *arena, Nfa *nfa)
{
    const Symbol mark = nfa->symbol_count++;
    for (NfaState *state = nfa->states.items; state < END(nfa->states); state++)
        if (state->kind == NFA_READ && state->symbols == MARK_SET)
            state->symbols = (SymbolSetId) nfa->symbol_sets.count;
    PUSH(arena, nfa->symbol_sets, (SymbolSet){arena_copy(arena, &mark, 1, sizeof mark), 1});
}

bool build_cut_marks(Arena *arena, const Lexer *lexer, Progress *progress, CutMarks *marks)
{
    const Spec *spec = lexer->spec;
    const Dispatch *dispatch = &lexer->dispatch;
    Thompson thompson = thompson_begin(arena);
    Nfa *nfa = &thompson.nfa;
    const NfaStateId nowhere = nfa_placeholder(arena, nfa);
    for (size_t i = 0; i < spec->conditions.count; i++)
        PUSH(arena, nfa->starts, nowhere);

    for (CaseId id = dispatch->first_cut; id < dispatch->limit; id++) {
        const Rule *rule = &spec->rules.items[dispatch->rule_of[id]];
        const NfaStateId entry =
            add_case(&thompson, &rule->pattern, id, give_back_of(dispatch, id));
        if (nfa->states.count > limit_for(spec->options.max_states, 4 * NFA_STATES_PER_STATE))
            return false;
        for (ConditionId condition = 0; condition < spec->conditions.count; condition++)
            if (rule_is_active(spec, rule, condition))
                nfa->starts.items[condition] =
                    nfa_either(arena, nfa, entry, nfa->starts.items[condition]);
    }
    const ByteClasses classes = thompson_finish(&thompson);
    add_mark_symbol(arena, nfa);

    const Subsets subsets = determinize(arena, nfa, spec->options.max_states, progress);
    if (subsets.outcome != SUBSET_COMPLETE)
        return false;
    const Dfa trim = dfa_trim(arena, &subsets.dfa, NULL);
    *marks = (CutMarks){dfa_minimize(arena, &trim, MINIMIZE_HOPCROFT), classes, subsets.label_sets};
    return true;
}

bool is_cut_at_mark(const CutMarks *marks, StateId state, CaseId id)
{
    const LabelSet set = marks->label_sets[label_or_none(&marks->dfa, state)];
    for (uint32_t i = 0; i < set.count; i++)
        if (set.labels[i] == can_cut_at_mark(id))
            return i + 1 == set.count || set.labels[i + 1] != can_cut_later(id);
    return false;
}
