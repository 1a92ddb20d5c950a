#if MINLEX_CXX
#define YY_DEBUG_NOTE(yy_note) (std::cerr << (yy_note))
#define YY_DEBUG_EOF(yy_condition)                                                                 \
    (std::cerr << "--EOF (start condition " << (yy_condition) << ")\n")
#define YY_DEBUG_RULE(yy_line)                                                                     \
    (std::cerr << "--accepting rule at line " << (yy_line) << "(\"" << yytext << "\")\n")
#define YY_DEBUG_DEFAULT() (std::cerr << "--accepting default rule (\"" << yytext << "\")\n")
#else
#define YY_DEBUG_NOTE(yy_note) fputs(yy_note, stderr)
#define YY_DEBUG_EOF(yy_condition) fprintf(stderr, "--EOF (start condition %d)\n", yy_condition)
#define YY_DEBUG_RULE(yy_line)                                                                     \
    fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", yy_line, yytext)
#define YY_DEBUG_DEFAULT() fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext)
#endif
