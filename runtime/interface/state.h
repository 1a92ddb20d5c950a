#define YYM_MOVED 1 /* the text or the cursor is not where the last match left it */
#define YYM_WARY 2  /* a feature wants to see each match begin */

#if MINLEX_CXX
/* The class is fixed by the FlexLexer.h that projects already have. These are members of it that
 * only flex's own matcher needs, and they serve this one under other names. */
#define yym_unusual yy_lp
#define yym_taken yy_full_lp
#define yym_end yy_last_accepting_cpos
#define yym_state_reached yy_last_accepting_state
#define yym_advance yy_get_previous_state
#define yym_less yy_try_NUL_trans
#define YYM_ANNEX reinterpret_cast<yym_annex *>(yy_state_buf)

namespace
{
struct yym_annex {
#include "interface/own_fields.h"
};
} // namespace

static YY_BUFFER_STATE yym_adopt(YY_BUFFER_STATE yym_buffer MINLEX_AND_OWNER);
#if MINLEX_YYCLASS

int yyFlexLexer::yylex()
{
    LexerError("the rules are in the yylex of the class that %option yyclass names");
    return 0;
}
#endif
#else
typedef int yy_state_type;
#if MINLEX_REENTRANT
#if MINLEX_PRIVATE_GUTS
#ifdef __cplusplus
#define yyguts_t MINLEX_GUTS_NAME /* scanners with other options may be in the same program */
#endif
#endif
struct yyguts_t;
#else

FILE *yyin, *yyout;
int yyleng;
int yylineno = 1;
int yy_flex_debug = MINLEX_DEBUGS;

#include "interface/fields.h"
#endif

static void yyensure_buffer_stack(MINLEX_SCANNER);
static void yy_load_buffer_state(MINLEX_SCANNER);
static void yy_init_buffer(YY_BUFFER_STATE yym_buffer, FILE *yym_file MINLEX_AND_SCANNER);
static int yy_get_next_buffer(MINLEX_SCANNER);
static void yym_make_buffer(FILE *yym_file MINLEX_AND_SCANNER);
static int yym_advance(MINLEX_SCANNER);
static int yym_less(int yym_count MINLEX_AND_SCANNER) YYM_UNUSED;
#endif
