#if MINLEX_CXX
/* The class is fixed by the FlexLexer.h that projects already have. These are members of it that
 * only flex's own matcher needs, and they serve this one under other names. */
#define yym_token yy_full_match
#define yym_ready yy_lp
#define yym_taken yy_full_lp
#define yym_end yy_last_accepting_cpos
#define yym_path yy_state_buf
#define yym_path_size yy_prev_more_offset
#define yym_marks yy_state_ptr
#define yym_marks_size yy_looking_for_trail_begin
#define yym_less yy_try_NUL_trans
#else
typedef int yy_state_type;
#if MINLEX_REENTRANT
struct yyguts_t;
#else

FILE *yyin, *yyout;
#if !MINLEX_ARRAY
char *yytext;
#endif
int yyleng;
int yylineno = 1;
#if MINLEX_DEBUG
int yy_flex_debug = 1;
#else
int yy_flex_debug;
#endif

#define MINLEX_FIELD static
#include "fields.h"
#endif

static void yyensure_buffer_stack(MINLEX_SCANNER);
static void yy_load_buffer_state(MINLEX_SCANNER);
static void yy_init_buffer(YY_BUFFER_STATE yym_buffer, FILE *yym_file MINLEX_AND_SCANNER);
static int yy_get_next_buffer(MINLEX_SCANNER);
static int yym_less(int yym_count MINLEX_AND_SCANNER) YYM_UNUSED;
#if !MINLEX_NO_EXIT
static void yynoreturn yy_fatal_error(const char *yym_message MINLEX_AND_SCANNER) YYM_UNUSED;
#endif
#endif
