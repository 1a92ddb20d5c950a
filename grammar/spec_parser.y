/* The grammar of a spec and of its patterns. The actions only hand pieces to src/spec. */

%require "3.6"
%define api.pure full
%define api.prefix {spec_}
%define api.token.prefix {TOKEN_}
%define api.location.type {Span}
%define parse.error custom
%locations
%param {Reader *reader}
%expect 0

%code requires {
#include "spec/reader.h"
}

%code provides {
int spec_lex(SPEC_STYPE *value, Span *span, Reader *reader);
}

%code {
#define YYLLOC_DEFAULT(whole, parts, count) \
    ((whole) = (count) ? span_join(YYRHSLOC(parts, 1), YYRHSLOC(parts, count)) : YYRHSLOC(parts, 0))

/* Should the stacks grow, they belong to the arena, which may leave by longjmp. */
#define YYMALLOC(size) arena_alloc(reader->arena, size, 1)
#define YYFREE(memory) ((void) (memory))

static void spec_error(const Span *span, Reader *reader, const char *message);
}

%union {
    Code code;
    ConditionSet conditions;
    Pattern pattern;
    const Regex *regex;
    Character character;
    CharClass class;
    Operand operand;
    Operator operation;
    PatternFlags flags;
    Bounds bounds;
    bool flag;
}

%token LONE_PATTERN SEPARATOR "%%" END_OF_LINE OPTION "%option" NAME DEFINITION WORD
%token EOF_PATTERN "<<EOF>>" SAME_ACTION MINUS "{-}" PLUS "{+}" SCOPE_OPEN SCOPE_CLOSE
%token CAPTURE
%token <flag> CONDITIONS
%token <flag> AHEAD BEHIND /* true if negated */
%token <code> CODE TOP_CODE PROLOGUE EPILOGUE ACTION
%token <character> CHARACTER '-'
%token <class> SHORT_CLASS
%token <flags> UNTIL
%token AND "{&}"
%token <bounds> BOUNDS LOOSE_BOUNDS

%type <flag> condition_declaration anchor
%type <conditions> conditions
%type <pattern> pattern
%type <regex> context choice series repetition atom string
%type <operand> operation operand
%type <operation> operator
%type <class> bracket members class_choice class_operation class_operand
%type <character> range_end

/* In a class, a character before '-' starts a range. */
%precedence CHARACTER
%precedence '-'

%%

input
    : declarations separator rules epilogue { end_rules(reader); }
    | LONE_PATTERN pattern ACTION { add_rule(reader, (ConditionSet){0}, $pattern); }
    ;

/* The first section. */

declarations: %empty | declarations declaration;

declaration
    : CODE { add_code(reader, &reader->spec->declarations, $CODE); }
    | TOP_CODE { add_code(reader, &reader->spec->top, $TOP_CODE); }
    | NAME DEFINITION { add_definition(reader, @NAME, @DEFINITION); }
    | condition_declaration END_OF_LINE
    | "%option" options END_OF_LINE
    | error END_OF_LINE { yyerrok; }
    ;

condition_declaration
    : CONDITIONS
    | condition_declaration[exclusive] NAME { add_condition(reader, @NAME, $$ = $exclusive); }
    ;

options
    : %empty
    | options WORD[name] { add_option(reader, @name, NULL); }
    | options WORD[name] '=' WORD[value] { add_option(reader, @name, &@value); }
    ;

separator: "%%" { end_declarations(reader, @1); };

/* The second. */

rules: %empty | rules item;

item
    : PROLOGUE { add_code(reader, &reader->spec->yylex_prologue, $PROLOGUE); }
    | CODE { add_code_between_rules(reader, $CODE); }
    | conditions SCOPE_OPEN { open_scope(reader, $conditions, @SCOPE_OPEN); }
    | SCOPE_CLOSE { close_scope(reader, @SCOPE_CLOSE); }
    | conditions pattern { add_rule(reader, $conditions, $pattern); } action
    | error action { yyerrok; named_conditions(reader); }
    | error SCOPE_OPEN { yyerrok; open_scope(reader, named_conditions(reader), @SCOPE_OPEN); }
    ;

conditions
    : %empty { $$ = (ConditionSet){0}; }
    | '<' '*' '>' comments { $$ = (ConditionSet){.all = true}; }
    | '<' condition_names '>' comments { $$ = named_conditions(reader); }
    ;

condition_names
    : NAME { name_condition(reader, @NAME); }
    | condition_names ',' NAME { name_condition(reader, @NAME); }
    ;

comments: %empty | comments CODE { add_code_between_rules(reader, $CODE); };

action
    : ACTION { add_action(reader, &$ACTION, @ACTION); }
    | SAME_ACTION { add_action(reader, NULL, @SAME_ACTION); }
    ;

/* The third. */

epilogue: %empty | epilogue EPILOGUE { add_code(reader, &reader->spec->epilogue, $EPILOGUE); };

/* Patterns. */

pattern
    : anchor choice context {
        if ($context)
            check_context(reader, $choice, $context, @context);
        $$ = (Pattern){reader->pattern.whole, $anchor, $choice, .context = $context};
    }
    ;

anchor: %empty { $$ = false; } | '^' { $$ = true; };

context
    : %empty { $$ = NULL; }
    | '/' choice { $$ = $choice; }
    | '$' { $$ = build_character(reader, (Character){.value = '\n'}); }
    ;

choice
    : series
    | choice[left] '|' series { $$ = build_either(reader, $left, $series); }
    ;

series
    : repetition
    | series[left] repetition {
        check_sequence(reader, $left, $repetition, @repetition);
        $$ = build_concat(reader, $left, $repetition);
    }
    | series[body] LOOSE_BOUNDS { $$ = build_repeat(reader, $body, $LOOSE_BOUNDS); }
    ;

repetition
    : operation { $$ = build_operand(reader, $operation); }
    | repetition[body] '*' { $$ = build_repeat(reader, $body, (Bounds){0, UNBOUNDED}); }
    | repetition[body] '+' { $$ = build_repeat(reader, $body, (Bounds){1, UNBOUNDED}); }
    | repetition[body] '?' { $$ = build_repeat(reader, $body, (Bounds){0, 1}); }
    | repetition[body] BOUNDS { $$ = build_repeat(reader, $body, $BOUNDS); }
    ;

operation
    : operand
    | operation[left] "{+}" operand { $$ = build_union(reader, $left, $operand, @2); }
    | operation[left] operator {
        reader->pattern.wants_operand = $left.regex || $operator != OPERATOR_DIFFERENCE;
    } operand { $$ = build_operation(reader, $operator, $left, $operand); }
    ;

operator: "{-}" { $$ = OPERATOR_DIFFERENCE; } | "{&}" { $$ = OPERATOR_INTERSECTION; };

operand
    : atom { $$ = (Operand){.regex = $atom}; }
    | bracket { $$ = (Operand){.class = $bracket}; }
    ;

atom
    : CHARACTER { $$ = build_character(reader, $CHARACTER); }
    | UNTIL choice ')' { $$ = build_until(reader, $choice, $UNTIL); }
    | '"' string '"' { $$ = $string; }
    | '(' choice ')' { $$ = $choice; }
    | CAPTURE choice ')' { $$ = build_capture(reader, $choice, @CAPTURE); }
    | "<<EOF>>" { $$ = build_end_of_input(reader, @1); }
    | AHEAD choice ')' { $$ = build_look_ahead(reader, $choice, $AHEAD, @AHEAD); }
    | BEHIND { reader->pattern.wants_class = true; } class_choice ')' {
        reader->pattern.wants_class = false;
        $$ = build_look_behind(reader, $class_choice, $BEHIND, @BEHIND);
    }
    ;

/* All the ways to spell one character of a class. */

class_choice
    : class_operation
    | class_choice[left] '|' class_operation[right] {
        check_same_unit(reader, $left, $right, @right);
        $$ = class_union(reader, $left, $right);
    }
    ;

class_operation
    : class_operand
    | class_operation[left] "{+}" class_operand[right] {
        check_same_unit(reader, $left, $right, @right);
        $$ = class_union(reader, $left, $right);
    }
    | class_operation[left] operator class_operand[right] {
        check_same_unit(reader, $left, $right, @right);
        $$ = build_operation(reader, $operator, (Operand){.class = $left}, (Operand){.class = $right}).class;
    }
    ;

class_operand
    : bracket
    | CHARACTER { $$ = class_of_character(reader, $CHARACTER); }
    | '"' CHARACTER '"' { $$ = class_of_character(reader, $CHARACTER); }
    | '(' class_choice ')' { $$ = $class_choice; }
    ;

string
    : %empty { $$ = regex_empty(reader->arena); }
    | string[left] CHARACTER { $$ = build_concat(reader, $left, build_character(reader, $2)); }
    ;

bracket
    : SHORT_CLASS
    | '[' members ']' { $$ = $members; }
    | '[' '^' members ']' { $$ = class_negate(reader, $members); }
    ;

members
    : %empty { $$ = (CharClass){.flags = reader->pattern.flags}; }
    | members[class] CHARACTER[only] {
        $$ = $class;
        class_add_range(reader, &$$, $only.value, $only.value, @only);
    }
    | members[class] CHARACTER[first] '-' range_end[last] {
        $$ = $class;
        class_add_range(reader, &$$, $first.value, $last.value, span_join(@first, @last));
    }
    | members[class] '-' {
        $$ = $class;
        class_add_range(reader, &$$, '-', '-', @2);
    }
    | members[class] SHORT_CLASS {
        $$ = $class;
        char_set_add_all(reader->pattern_arena, &$$.members, &$SHORT_CLASS.members);
    }
    ;

range_end: CHARACTER | '-';

%%

static void spec_error(const Span *span, Reader *reader, const char *message)
{
    report_error(reader->diagnostics, *span, "%s", message);
}

static bool expects(const yypcontext_t *context, yysymbol_kind_t wanted)
{
    yysymbol_kind_t expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    for (int i = 0; i < count; i++)
        if (expected[i] == wanted)
            return true;
    return false;
}

/* What a token is wrong for, judged by what could have stood in its place. */
static const char *explain(const yypcontext_t *context, const Reader *reader, Span span)
{
    const yysymbol_kind_t found = yypcontext_token(context);
    const char first = span.text.length ? span.text.bytes[0] : '\0';

    if (expects(context, YYSYMBOL_SEPARATOR))
        return "the spec ends before its first '%%'";
    if (expects(context, YYSYMBOL_WORD))
        return "expected an option, as name or name=\"value\"";
    if (expects(context, YYSYMBOL_NAME))
        return "expected the name of a start condition";
    if (reader->mode == MODE_CONDITION_LIST)
        return "expected start conditions, as <A>, <A,B> or <*>";
    if (reader->mode == MODE_CLASS)
        return "a range must end with a single character";
    if (reader->pattern.wants_class)
        return "look-behind takes one character of a class, as in (?<![a-z_]); to remember more, use "
               "a start condition";
    if (found == YYSYMBOL_PLUS)
        return "{+} needs a class in brackets on each side";
    if (found == YYSYMBOL_MINUS || found == YYSYMBOL_AND)
        return "{-} and {&} need a pattern on each side, and bind more tightly than a repeat; "
               "write (r+){-}(s+)";
    if (expects(context, YYSYMBOL_SAME_ACTION))
        return "a rule can have only one '/' or '$'";
    if (found == YYSYMBOL_BOUNDS || found == YYSYMBOL_LOOSE_BOUNDS ||
        ((first == '*' || first == '+' || first == '?') && found != YYSYMBOL_ACTION))
        return "there is nothing to repeat here; quote the operator to match it";
    return "expected a pattern here; write \"\" for an empty one";
}

static int yyreport_syntax_error(const yypcontext_t *context, Reader *reader)
{
    const Span span = *yypcontext_location(context);
    const bool gave_up = reader->mode == MODE_DONE && yypcontext_token(context) == YYSYMBOL_YYEOF &&
                         reader->diagnostics->error_count + MAX_ERRORS > reader->error_limit;
    if (!gave_up && !reader->has_stopped)
        pattern_error(reader, span, "%s", explain(context, reader, span));
    return 0;
}
