#if MINLEX_NEVER
/* Words that differ between plain, reentrant and C++ scanners. minlex expands them itself.
 *
 *     SCANNER, SELF    the parameter and the argument of a function of the interface
 *     OWNER, OWN       the same for a static helper, which in C++ cannot reach the class
 *     PER_READ         for code that runs once for a read, which may or may not be seldom
 *     G(field)         one of fields.h, or of flex's
 *     MY(field)        one that a feature has added; in C++ these are in an annex to the class */
#endif
#if MINLEX_REENTRANT
#define MINLEX_SCANNER yyscan_t yyscanner
#define MINLEX_AND_SCANNER , yyscan_t yyscanner
#define MINLEX_SELF yyscanner
#define MINLEX_AND_SELF , yyscanner
#define MINLEX_GUTS struct yyguts_t *yyg YYM_UNUSED = (struct yyguts_t *) yyscanner
#define MINLEX_G(field) yyg->field
#else
#define MINLEX_SCANNER void
#define MINLEX_AND_SCANNER
#define MINLEX_SELF
#define MINLEX_AND_SELF
#define MINLEX_GUTS
#define MINLEX_G(field) field
#endif
#if MINLEX_CXX
#define MINLEX_METHOD yyFlexLexer::
#define MINLEX_STATIC
#define MINLEX_FILE std::istream &
#define MINLEX_AND_OWNER , yy_state_type *yy_state_buf YYM_UNUSED
#define MINLEX_AND_OWN , yy_state_buf
#define MINLEX_MY(field) YYM_ANNEX->field
#else
#define MINLEX_METHOD
#define MINLEX_STATIC static
#define MINLEX_FILE FILE *
#define MINLEX_AND_OWNER MINLEX_AND_SCANNER
#define MINLEX_AND_OWN MINLEX_AND_SELF
#define MINLEX_MY(field) MINLEX_G(field)
#endif
#if MINLEX_CXX || MINLEX_PUSH
#define MINLEX_PER_READ YYM_APART
#else
#define MINLEX_PER_READ YYM_COLD
#endif
#if MINLEX_REENTRANT || MINLEX_CXX
#define MINLEX_FIELD
#else
#define MINLEX_FIELD static
#endif
#define MINLEX_YYLEX_PARAMETERS MINLEX_SCANNER
#define MINLEX_DEBUGS 0
#define MINLEX_SHOWN_STACK MINLEX_G(yy_buffer_stack)
#define MINLEX_TOO_LONG "token too large, exceeds INT_MAX"
#define MINLEX_USUAL_INPUT stdin
#define MINLEX_RULE_SETUP
#define MINLEX_AFTER_LESS (void) 0
#define MINLEX_SHORT_LOOK_AHEAD 16
#include "event/words"
