#if MINLEX_NEVER
/* %option extern-c. A definition takes its linkage from these declarations, so the scanner and its
 * callers may each be compiled as C or as C++. */
#elif MINLEX_AT_INTERFACE_BEGINS
#ifdef __cplusplus
extern "C" {
#endif
#elif MINLEX_AT_INTERFACE_ENDS
#ifdef __cplusplus
}
#endif
#endif
