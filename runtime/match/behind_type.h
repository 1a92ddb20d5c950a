#ifndef MINLEX_MATCH_BEHIND_TYPE_H
#define MINLEX_MATCH_BEHIND_TYPE_H

#include "spec/settings.h"

/* What look-behind knows of the character before a place. 0 says that there is none. */
#if MINLEX_BEHIND_RANGES
#define YYM_BEFORE unsigned long /* its bytes so far, as a big-endian number; 256 for a NUL */
#else
#define YYM_BEFORE unsigned char /* its class */
#endif

#endif
