/* What the lexer, the parser and their helpers share while a spec is read. */
#ifndef MINLEX_SPEC_READER_H
#define MINLEX_SPEC_READER_H

#include "automata/operators.h"
#include "base/intern.h"
#include "base/limits.h"
#include "regex/char_set.h"
#include "spec/spec.h"

typedef struct {
    bool caseless, dot_matches_newline, extended, unicode;
    bool in_assertion;
} PatternFlags;

/* A character or a class with the flags in force where it was written. */
typedef struct {
    CodePoint value;
    PatternFlags flags;
} Character;

typedef struct {
    CharSet members;
    PatternFlags flags;
} CharClass;

/* Of {-}, {&} or {+}. It stays a class for as long as it can, since that needs no automaton. */
typedef struct {
    const Regex *regex; /* NULL for a class */
    CharClass class;
} Operand;

typedef struct {
    uint32_t min, max;
} Bounds;

typedef enum {
    MODE_LONE_PATTERN, /* before the one pattern that pattern_read wants */
    MODE_DECLARATION,
    MODE_DEFINITION,
    MODE_OPTIONS,
    MODE_CONDITION_NAMES,
    MODE_YYLEX_PROLOGUE,
    MODE_RULE_START,
    MODE_CONDITION_LIST,
    MODE_PATTERN,
    MODE_CLASS,
    MODE_STRING,
    MODE_EPILOGUE,
    MODE_DONE,
} LexerMode;

/* Text being read: the file, or a definition that it refers to. */
typedef struct {
    Span rest;
    Span reference;
    uint32_t definition;
    bool parenthesized; /* a ')' follows its text */
    bool is_whole_rule;
    size_t group_count; /* how many groups were open when it began */
} Frame;

typedef struct {
    Span opener;
    PatternFlags outer_flags;
    size_t whole_rule_frame; /* of the definition that opened it, if that is all the rule; or 0 */
} OpenGroup;

/* What a #line in the spec says. */
typedef struct {
    const Source *source;
    const char *file; /* or NULL */
    uint32_t shift;   /* modulo 2^32 */
} LineDirective;

/* An %include, and what to go on with after it. */
typedef struct {
    Span name, rest;
    LineDirective line;
} Include;

/* A $ in a group, while nothing that follows shows that it is meant as the sign. */
typedef struct {
    Span span;
    size_t depth; /* of the innermost group around it that is still open */
    bool in_other_alternative;
} InnerDollar;

/* The lexer's state within one rule. */
typedef struct {
    Span whole;  /* in the file itself, so far */
    Span opener; /* of the class or string being read */
    PatternFlags flags;
    bool started, has_context, failed, class_is_empty;
    bool follows_look_behind;
    bool wants_class;   /* within a look-behind */
    bool wants_operand; /* after an operator that flex would refuse */
    size_t expanded_bytes;

    /* For the warnings about habits. */
    bool has_operand, has_word_edge;
    InnerDollar dollar;
} PatternState;

typedef struct {
    Arena *arena;
    Arena *pattern_arena; /* for the classes of the current rule */
    Spec *spec;
    Diagnostics *diagnostics;
    size_t error_limit; /* the count of errors at which reading stops */
    bool lone_pattern, has_stopped;

    LexerMode mode;
    ARRAY(Frame) frames;
    ARRAY(OpenGroup) groups;
    PatternState pattern;
    bool at_line_start;
    size_t expanded_bytes;
    size_t prologue_depth; /* how many %{ are open before the first rule */
    Span prologue_opener;  /* the outermost of them */
    Str indented_comment;  /* the last one of several lines in the first section */

    LineDirective line;      /* the last one */
    ARRAY(Include) includes; /* those being read, outermost first */
    size_t include_count, included_bytes;
    Interner included_files; /* the identities of those in spec->included */

    Interner warned_places;
    Interner definition_names;
    ARRAY(ConditionSet) scopes;
    ARRAY(Span) scope_openers;
    U32Array named_conditions;
    ARRAY(Span) undeclared_conditions;
    Span unfinished_bar; /* a | action that still waits for its code */
    uint64_t nfa_size, node_count;
    Interner leaf_keys; /* characters and classes, each of which is built once */
    ARRAY(const Regex *) leaves;
} Reader;

/* lex and POSIX have no (?...) groups, and their {n,m} binds loosely. */
static inline bool is_flex_dialect(const Reader *reader)
{
    return !reader->spec->options.lex_compat && !reader->spec->options.posix_compat;
}

static inline bool is_in_indented_comment(const Reader *reader, const char *place)
{
    const Str comment = reader->indented_comment;
    return (uintptr_t) place - (uintptr_t) comment.bytes < comment.length;
}

/* Reports only the first error in a rule: the others tend to follow from it. */
void pattern_error(Reader *reader, Span span, const char *pattern, ...) PRINTF_LIKE(3, 4);

/* After an error that leaves the rest without meaning. */
void stop_reading(Reader *reader);

/* A definition is read each time it is used, but each place gets a warning only once. */
bool is_first_warning(Reader *reader, Span span);

#define READER_WARNING(reader, id, span, ...)                                                      \
    ((void) (is_first_warning(reader, span) &&                                                     \
             report_warning((reader)->diagnostics, &(reader)->spec->options.warnings, id, span,    \
                            __VA_ARGS__)))

/* What the grammar does with the first section: declarations.c. */
void add_code(Reader *reader, CodeList *list, Code code);
void add_definition(Reader *reader, Span name, Span body);
void add_condition(Reader *reader, Span name, bool exclusive);
void add_option(Reader *reader, Span name, const Span *value);
void end_declarations(Reader *reader, Span separator);

/* With the second: rules.c. `action` is NULL for |. */
void name_condition(Reader *reader, Span name);
ConditionSet named_conditions(Reader *reader);
void open_scope(Reader *reader, ConditionSet conditions, Span brace);
void close_scope(Reader *reader, Span brace);
void add_rule(Reader *reader, ConditionSet conditions, Pattern pattern);
void add_action(Reader *reader, const Code *action, Span span);
void add_code_between_rules(Reader *reader, Code code);
void end_rules(Reader *reader);

/* With operators: operators.c. */
const Regex *build_operand(Reader *reader, Operand operand);
const Regex *build_until(Reader *reader, const Regex *end, PatternFlags flags);
Operand build_operation(Reader *reader, Operator operation, Operand left, Operand right);
Operand build_union(Reader *reader, Operand left, Operand right, Span plus);

/* With assertions: assertions.c, which also keeps them at the edges of a rule. `span` is that of
 * the opener, and `place` that of the right side. */
const Regex *build_look_ahead(Reader *reader, const Regex *body, bool negated, Span span);
const Regex *build_look_behind(Reader *reader, CharClass class, bool negated, Span span);
const Regex *build_end_of_input(Reader *reader, Span span);
void check_same_unit(Reader *reader, CharClass left, CharClass right, Span place);
void check_sequence(Reader *reader, const Regex *left, const Regex *right, Span place);
void check_context(Reader *reader, const Regex *head, const Regex *context, Span place);
void refuse_assertions(Reader *reader, const Regex *regex, const char *where);

/* alternatives.c. The first takes the assertions out of a tree, and has no contexts. */
Alternatives split_at_assertions(Reader *reader, const Regex *regex);
void find_alternatives(Reader *reader, Pattern *pattern);

/* variants.c: the patterns of the rules that stand for this one. Mostly that is just itself. */
typedef ARRAY(Pattern) Patterns;
Patterns variants_of(Reader *reader, Pattern pattern);

/* With patterns: patterns.c and classes.c. The first is false once the rule has failed. */
bool spend_nodes(Reader *reader, uint64_t count);
const Regex *build_character(Reader *reader, Character character);
const Regex *build_class(Reader *reader, CharClass class);
const Regex *build_concat(Reader *reader, const Regex *left, const Regex *right);
const Regex *build_either(Reader *reader, const Regex *left, const Regex *right);
const Regex *build_repeat(Reader *reader, const Regex *body, Bounds bounds);
const Regex *build_capture(Reader *reader, const Regex *body, Span opener);
CharClass class_of_dot(Reader *reader, PatternFlags flags);
CharClass class_named(Reader *reader, Span name, bool negated);
CharClass class_of_property(Reader *reader, Span query, bool negated);
CharClass class_of_character(Reader *reader, Character character);
CharClass class_union(Reader *reader, CharClass left, CharClass right);
CharClass class_negate(Reader *reader, CharClass class);
void class_add_range(Reader *reader, CharClass *class, CodePoint first, CodePoint last, Span span);

#endif
