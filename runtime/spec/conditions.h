// The start conditions.
#define INITIAL 0
