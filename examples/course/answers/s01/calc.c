#include <ctype.h>
#include <stdlib.h>

#include "calc.h"

/* sum = product {(+|-) product}; product = factor {(*|/|%) factor} */
static const char *cursor;
static enum status problem;

static long sum(void);

static int accept(char wanted) {
    while (isspace((unsigned char)*cursor))
        cursor++;
    if (*cursor != wanted)
        return 0;
    cursor++;
    return 1;
}

static long factor(void) {
    if (accept('-'))
        return -factor();
    if (accept('(')) {
        long inner = sum();
        if (!accept(')'))
            problem = CALC_SYNTAX;
        return inner;
    }
    char *after;
    long number = strtol(cursor, &after, 10);
    if (after == cursor)
        problem = CALC_SYNTAX;
    cursor = after;
    return number;
}

static long divisor(void) {
    long d = factor();
    if (d == 0 && problem == CALC_OK)
        problem = CALC_DIVIDE_BY_ZERO;
    return d ? d : 1;
}

static long product(void) {
    long value = factor();
    for (;;) {
        if (accept('*'))
            value *= factor();
        else if (accept('/'))
            value /= divisor();
        else if (accept('%'))
            value %= divisor();
        else
            return value;
    }
}

static long sum(void) {
    long value = product();
    for (;;) {
        if (accept('+'))
            value += product();
        else if (accept('-'))
            value -= product();
        else
            return value;
    }
}

enum status evaluate(const char *line, long *result) {
    cursor = line;
    problem = CALC_OK;
    *result = sum();
    return accept('\0') ? problem : CALC_SYNTAX;
}
