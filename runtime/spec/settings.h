// The settings of a sample scanner, so that every file of the runtime compiles as it stands. In a
// real one they come from src/plan/settings.c, and minlex has already applied them.
//
// The sample is a reentrant push scanner with nearly every feature. With -DSAMPLE_PLAIN it is a
// plain one with the opposite choices, and in C++ it is the class. The files of slice/ make it a
// slice scanner, and -DSAMPLE_BISON adds a parser.
#ifndef MINLEX_SPEC_SETTINGS_H
#define MINLEX_SPEC_SETTINGS_H

#include <stddef.h>

#ifdef MINLEX_SLICE_TYPES_H
#define MINLEX_SENTINEL 0
#define MINLEX_TEXT_TYPE const char *
#else
#define MINLEX_SENTINEL 1 // a NUL can be read at the limit of the text
#define MINLEX_TEXT_TYPE char *
#endif

#if defined __cplusplus
#define MINLEX_PLAIN 0
#define MINLEX_CXX 1
#elif defined SAMPLE_PLAIN
#define MINLEX_PLAIN 1
#define MINLEX_CXX 0
#else
#define MINLEX_PLAIN 0
#define MINLEX_CXX 0
#endif
#define MINLEX_REENTRANT (!MINLEX_PLAIN && !MINLEX_CXX)
#ifndef SAMPLE_BISON
#define SAMPLE_BISON 0
#endif

// Options, under their own names.
#define MINLEX_ALWAYS_INTERACTIVE 0
#define MINLEX_ARRAY MINLEX_REENTRANT
#define MINLEX_BATCH MINLEX_REENTRANT
#define MINLEX_BISON_BRIDGE SAMPLE_BISON
#define MINLEX_BISON_LOCATIONS SAMPLE_BISON
#define MINLEX_CONDITION_NAMES 1
#define MINLEX_DEBUG 1
#define MINLEX_EXTERN_C MINLEX_PLAIN
#define MINLEX_INTERACTIVE MINLEX_PLAIN
#define MINLEX_LEX_COMPAT 0
#define MINLEX_LOCATIONS 1
#define MINLEX_LOCATION_TYPE MINLEX_REENTRANT
#define MINLEX_MAIN (!MINLEX_REENTRANT)
#define MINLEX_MAX_TOKEN MINLEX_REENTRANT
#define MINLEX_NEVER_INTERACTIVE 0
#define MINLEX_NO_DEFAULT MINLEX_REENTRANT
#define MINLEX_NO_EXIT MINLEX_REENTRANT
#define MINLEX_NO_INPUT 0
#define MINLEX_NO_YYWRAP (!MINLEX_PLAIN)
#define MINLEX_PUSH MINLEX_REENTRANT
#define MINLEX_PUSH_STRING MINLEX_PLAIN
#define MINLEX_READ 0
#define MINLEX_SKIP_BOM 1
#define MINLEX_STACK 1
#define MINLEX_STDINIT MINLEX_PLAIN
#define MINLEX_TAB_SIZE 1
#define MINLEX_UNICODE 1
#define MINLEX_UNISTD 1
#define MINLEX_VALUE_TYPE MINLEX_REENTRANT
#define MINLEX_WINCOMPAT 0
#define MINLEX_YYCLASS 0
#define MINLEX_YYLINENO 1

// The functions that an option such as nounput has not left out.
#define MINLEX_KEEP_input (!MINLEX_PUSH || !MINLEX_SENTINEL)
#define MINLEX_KEEP_unput 1
#define MINLEX_KEEP_yyalloc 1
#define MINLEX_KEEP_yyrealloc 1
#define MINLEX_KEEP_yyfree 1
#define MINLEX_KEEP_yy_push_state 1
#define MINLEX_KEEP_yy_pop_state 1
#define MINLEX_KEEP_yy_top_state 1
#define MINLEX_KEEP_yy_scan_buffer 1
#define MINLEX_KEEP_yy_scan_bytes 1
#define MINLEX_KEEP_yy_scan_string 1
#define MINLEX_KEEP_yyget_text 1
#define MINLEX_KEEP_yyget_leng 1
#define MINLEX_KEEP_yyget_column 1
#define MINLEX_KEEP_yyget_debug 1
#define MINLEX_KEEP_yyget_extra 1
#define MINLEX_KEEP_yyget_in 1
#define MINLEX_KEEP_yyget_lineno 1
#define MINLEX_KEEP_yyget_lloc 1
#define MINLEX_KEEP_yyget_lval 1
#define MINLEX_KEEP_yyget_out 1
#define MINLEX_KEEP_yyset_column 1
#define MINLEX_KEEP_yyset_debug 1
#define MINLEX_KEEP_yyset_extra 1
#define MINLEX_KEEP_yyset_in 1
#define MINLEX_KEEP_yyset_lineno 1
#define MINLEX_KEEP_yyset_lloc 1
#define MINLEX_KEEP_yyset_lval 1
#define MINLEX_KEEP_yyset_out 1
#define MINLEX_SCANS_MEMORY 1 // any of the three yy_scan_ functions

// What the rules have.
#define MINLEX_BACKS_UP 1                     // look-ahead that may fail
#define MINLEX_BEHIND_RANGES MINLEX_REENTRANT // look-behind for code points beyond ASCII
#define MINLEX_CAPTURES 1
#define MINLEX_CONDITIONS 1       // more than INITIAL
#define MINLEX_CUTS 1             // trailing context
#define MINLEX_CUT_SEARCH 1       // some of it in which neither part has a fixed length
#define MINLEX_GIVE_BACKS 1       // a case that gives back look-ahead
#define MINLEX_LINE_STARTS 1      // a ^
#define MINLEX_LOOK_AHEAD 1       // (?=s), (?!s), or <<EOF>> in a pattern
#define MINLEX_LOOK_BEHIND 1      // (?<=c) or (?<!c)
#define MINLEX_MEMO 1             // look-ahead without a bound, which may fail
#define MINLEX_SHORTCUTS_JUMP 1   // a shortcut that goes straight to its action
#define MINLEX_SHORTCUTS_ACCEPT 1 // one that goes by the switch over the actions
#define MINLEX_SHORTCUTS_RESUME 1 // one that goes on in the tables
#define MINLEX_SHORTCUTS_SPAN 1   // one that takes 16 bytes at a time
#define MINLEX_SHORTCUTS_SWITCH 1 // one that has a switch
#define MINLEX_TAGGERS 1          // a capture that is not at a fixed place

// What the user's code has.
#define MINLEX_ASKS_YYMORE 1  // it, or an option, names yymore
#define MINLEX_EARLY_ARRAY 0  // its first section needs the size of a %array
#define MINLEX_HOOKS 0        // it names YY_USER_ACTION, YY_BREAK or YY_RULE_SETUP
#define MINLEX_OWN_REWIND 1   // it names YY_LINENO_REWIND_TO
#define MINLEX_OWN_TOKEN 0    // it defines YY_DO_BEFORE_ACTION
#define MINLEX_PREFIXED 0     // the prefix is not yy
#define MINLEX_PRIVATE_GUTS 1 // with a prefix, and no other file can know struct yyguts_t
#define MINLEX_PROLOGUE 1     // code before the first rule
#define MINLEX_REJECT 1
#define MINLEX_YYMORE 1

// Types, names and sizes.
#define MINLEX_BEFORE unsigned long // holds the character before a place, or only its class
#define MINLEX_DECLARED_EXTRA_TYPE YY_EXTRA_TYPE // as prototypes spell it
#define MINLEX_EXTRA_TYPE void *
#define MINLEX_MEMO_CELL unsigned char
#define MINLEX_MEMO_FIELD 1 // the state has room for a memo, needed or not
#define MINLEX_MEMO_SIZE 4
#define MINLEX_UNWATCHED_LOOK_AHEAD 32 // a longer match backs up on the slow path
#define MINLEX_YYCLASS_NAME yyFlexLexer
#define MINLEX_YYLTYPE yy_location_t
#define MINLEX_YYSTYPE long
// MINLEX_CLASS_GUARD and MINLEX_YYWRAP stand for names of macros, and can stay as they are here.

// For slice scanners alone. MINLEX_TYPES_GUARD, MINLEX_STATE_GUARD and MINLEX_YYLEX_GUARD stand for
// names of macros.
#define MINLEX_CALLS_WITHOUT_SCANNER 0  // the code says input(), and not input(yyscanner)
#define MINLEX_CAN_FAIL 0               // there is a stack, or input that no rule matches
#define MINLEX_EXTRA_TYPE_IS_MACRO 1    // the code may define YY_EXTRA_TYPE
#define MINLEX_LATE_STATE 0             // the first section may declare that type
#define MINLEX_LANES (!MINLEX_SENTINEL) // yylex_many has a table of its own
#define MINLEX_REFUSES_EXTRA_MACRO 0    // a header has fixed that type, so the code may not
#define MINLEX_SLICE_EXTRA_TYPE YY_EXTRA_TYPE
#define MINLEX_STACK_CELL unsigned char
#define MINLEX_STACK_DEPTH 16
#define MINLEX_USES_EXTRA 1
#define MINLEX_ZEROES 1 // there is something of the user's type to clear

// For automaton/matcher.c: how symbols are spelt, and the names of its functions.
#define MINLEX_BYTES 0
#define MINLEX_CHARACTERS 0
#define MINLEX_WORDS 1
#define MINLEX_MATCH match
#define MINLEX_MATCH_PREFIX match_prefix
#define MINLEX_MATCH_SYMBOL match_symbol
#define MINLEX_MATCH_SYMBOLS match_symbols

#endif
