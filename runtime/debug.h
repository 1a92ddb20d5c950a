#if MINLEX_CXX
#define YYM_DEBUG_NOTE(yym_note) (std::cerr << (yym_note))
#define YYM_DEBUG_EOF(yym_condition)                                                               \
    (std::cerr << "--EOF (start condition " << (yym_condition) << ")\n")
#define YYM_DEBUG_RULE(yym_line)                                                                   \
    (std::cerr << "--accepting rule at line " << (yym_line) << "(\"" << yytext << "\")\n")
#define YYM_DEBUG_DEFAULT() (std::cerr << "--accepting default rule (\"" << yytext << "\")\n")
#else
#define YYM_DEBUG_NOTE(yym_note) fputs(yym_note, stderr)
#define YYM_DEBUG_EOF(yym_condition) fprintf(stderr, "--EOF (start condition %d)\n", yym_condition)
#define YYM_DEBUG_RULE(yym_line)                                                                   \
    fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", yym_line, yytext)
#define YYM_DEBUG_DEFAULT() fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext)
#endif
