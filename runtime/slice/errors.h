// An error is a token of its own, and scanning goes on after it.
#ifndef MINLEX_SLICE_ERRORS_H
#define MINLEX_SLICE_ERRORS_H

#include "slice/macros.h"

#define YYM_CAREFUL 1      /* there is a memo to heed, or an error to forget */
#define YYM_ERROR_IS_DUE 2 /* an action has failed */
#define YYM_END_IS_DUE 4   /* is added if yylex_many has met a 0, and had tokens to give first */

#ifndef YY_RETURN_ERROR
#if !MINLEX_CAN_FAIL
#if defined __cplusplus && defined YY_DECL
/* Only a token too long for an int is an error here, so yylex may return any type. */
namespace
{
struct yym_failure {
    template <class yym_type> static yym_type yym_as(char (*)[sizeof(yym_type(YY_SCAN_ERROR))])
    {
        return yym_type(YY_SCAN_ERROR);
    }
    template <class yym_type> static yym_type yym_as(...)
    {
        return yym_type();
    }
    template <class yym_type> operator yym_type() const
    {
        return yym_as<yym_type>(NULL);
    }
};
} /* namespace */
#define YY_RETURN_ERROR return yym_failure()
#else
#define YY_RETURN_ERROR return YY_SCAN_ERROR
#endif
#else
#define YY_RETURN_ERROR return YY_SCAN_ERROR /* define it if yylex returns no number */
#endif
#endif

int yyget_error(const yyslice_t *yyscanner)
{
    return yyscanner->yym_error;
}
#if MINLEX_NO_EXIT

const char *yystrerror(int yym_code)
{
    return yym_code == YY_ERROR_NONE              ? "no error"
           : yym_code == YY_ERROR_NO_MATCH        ? "no rule matches the input"
           : yym_code == YY_ERROR_STACK_OVERFLOW  ? "start-condition stack overflow"
           : yym_code == YY_ERROR_STACK_UNDERFLOW ? "start-condition stack underflow"
           : yym_code == YY_ERROR_TOKEN_TOO_LONG  ? "token too large, exceeds INT_MAX"
                                                  : "unknown scanner error";
}
#endif

#endif
