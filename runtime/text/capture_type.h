#ifndef MINLEX_TEXT_CAPTURE_TYPE_H
#define MINLEX_TEXT_CAPTURE_TYPE_H

#include "spec/settings.h"

#ifndef YYM_HAS_CAPTURE_TYPE
#define YYM_HAS_CAPTURE_TYPE
/* The text is in the token, or NULL if this part of the rule took no part in the match. */
struct yycapture {
    MINLEX_TEXT_TYPE text;
    int length;
};
#endif

#endif
