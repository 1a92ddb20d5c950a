/* The spec language as a grammar to generate from. */
#ifndef MINLEX_TESTS_SPEC_FORMS_H
#define MINLEX_TESTS_SPEC_FORMS_H

/* In a choice, `name` stands for another form, `#` for a fresh number, and `)` for a parenthesis
 * if the dialect puts definitions in parentheses. The first choice of each form leads to an end. */
typedef struct {
    const char *name;
    const char *const *choices; /* ends with NULL */
} Form;

/* Ends with {0}. */
extern const Form spec_forms[];

#endif
