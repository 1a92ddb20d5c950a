// YY_STORE_LOCATION copies yylocation to where a parser wants it.
#ifndef MINLEX_ACTIONS_STORE_LOCATION_H
#define MINLEX_ACTIONS_STORE_LOCATION_H

#include "spec/settings.h"

#if MINLEX_LANES
#if defined YY_STORE_LOCATION || defined YY_BISON_LOCATION || defined YY_BISON_CXX_LOCATION
#define YYM_HAS_OWN_STORE /* which has to see every token */
#endif
#endif
#if MINLEX_BISON_LOCATIONS
#ifndef YY_BISON_LOCATION
#define YY_BISON_LOCATION (*yylloc)
#endif
#endif
/* One member at a time, since a wide load would wait for the narrow stores before it. */
#define YYM_MEMBER(yym_name) (*(volatile int *) &yylocation.yym_name)
#ifndef YY_STORE_LOCATION
#if defined YY_BISON_CXX_LOCATION
#define YY_STORE_LOCATION                                                                          \
    ((YY_BISON_CXX_LOCATION).begin.line = YYM_MEMBER(first_line),                                  \
     (YY_BISON_CXX_LOCATION).begin.column = YYM_MEMBER(first_column),                              \
     (YY_BISON_CXX_LOCATION).end.line = YYM_MEMBER(last_line),                                     \
     (YY_BISON_CXX_LOCATION).end.column = YYM_MEMBER(last_column))
#elif defined YY_BISON_LOCATION
#define YY_STORE_LOCATION                                                                          \
    ((YY_BISON_LOCATION).first_line = YYM_MEMBER(first_line),                                      \
     (YY_BISON_LOCATION).first_column = YYM_MEMBER(first_column),                                  \
     (YY_BISON_LOCATION).last_line = YYM_MEMBER(last_line),                                        \
     (YY_BISON_LOCATION).last_column = YYM_MEMBER(last_column))
#else
#define YY_STORE_LOCATION (void) 0
#endif
#endif

#endif
