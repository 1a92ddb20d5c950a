MINLEX_FIELD int yym_has_run;   /* yy_init, but beyond the program's reach */
MINLEX_FIELD int yym_overdrawn; /* calls of input() since the token that found nothing */
#include "event/fields"
