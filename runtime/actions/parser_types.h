// %option value-type and location-type. A parser's header may look whether these macros exist, so
// they come after the user's declarations.
#ifndef MINLEX_ACTIONS_PARSER_TYPES_H
#define MINLEX_ACTIONS_PARSER_TYPES_H

#include "spec/settings.h"

#if MINLEX_VALUE_TYPE
#define YYSTYPE MINLEX_YYSTYPE
#endif
#if MINLEX_LOCATION_TYPE
#define YYLTYPE MINLEX_YYLTYPE
#endif

#endif
