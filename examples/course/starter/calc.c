#include "calc.h"

enum status evaluate(const char *line, long *result) {
    /* Your code goes here. */
    (void)line;
    *result = 0;
    return CALC_SYNTAX;
}
