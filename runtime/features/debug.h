#if MINLEX_NEVER
/* %option debug: while yy_flex_debug is set, the scanner tells standard error what it does. */
#elif MINLEX_AT_WORDS
#define MINLEX_DEBUGS 1
#define MINLEX_SHORT_LOOK_AHEAD 0
#elif MINLEX_AT_MACROS || MINLEX_AT_HEADER_MACROS

#define FLEX_DEBUG
#elif MINLEX_AT_HELPERS

#if MINLEX_CXX
#define YYM_DEBUG_NOTE(yym_note) (std::cerr << (yym_note))
#define YYM_DEBUG_EOF(yym_condition)                                                               \
    (std::cerr << "--EOF (start condition " << (yym_condition) << ")\n")
#define YYM_DEBUG_RULE(yym_line)                                                                   \
    (std::cerr << "--accepting rule at line " << (yym_line) << "(\"" << yytext << "\")\n")
#define YYM_DEBUG_DEFAULT() (std::cerr << "--accepting default rule (\"" << yytext << "\")\n")
#else
#define YYM_DEBUG_NOTE(yym_note) fprintf(stderr, "%s", yym_note)
#define YYM_DEBUG_EOF(yym_condition) fprintf(stderr, "--EOF (start condition %d)\n", yym_condition)
#define YYM_DEBUG_RULE(yym_line)                                                                   \
    fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", yym_line, yytext)
#define YYM_DEBUG_DEFAULT() fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext)
#endif
#elif MINLEX_AT_STALLED
#if MINLEX_BATCH
if (yy_flex_debug && !*yy_cp)
#else
if (yy_flex_debug && !*yy_cp && yym_can_move(yym_state))
#endif
    YYM_DEBUG_NOTE("--(end of buffer or a NUL)\n");
#elif MINLEX_AT_STOPPED
if (yy_flex_debug && !YYM_ACCEPT(yym_state))
    YYM_DEBUG_NOTE("--scanner backing up\n");
#elif MINLEX_AT_TOKEN_MADE
if (yy_flex_debug && yy_act < YY_NUM_RULES)
    YYM_DEBUG_RULE((long) yy_rule_linenum[yy_act]);
else if (yy_flex_debug)
    YYM_DEBUG_DEFAULT();
#elif MINLEX_AT_INPUT_ENDED
if (yy_flex_debug)
    YYM_DEBUG_EOF(YY_START);
#endif
