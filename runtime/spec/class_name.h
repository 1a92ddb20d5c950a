// The name of the class.
#define yyFlexLexer yyFlexLexer
