#include <inttypes.h>
#include <stdbool.h>

#include "calc.h"

// One frame for each open bracket. Its value is always total + term.
struct Frame {
    long total, term;
    char pending;
    bool negate;
};

static const struct Frame EMPTY = {0, 0, '+', false};

static bool feed(struct Frame *f, long operand) {
    operand *= f->negate ? -1 : 1;
    if (f->pending == '+' || f->pending == '-') {
        f->total += f->term;
        f->term = f->pending == '+' ? operand : -operand;
    } else if (f->pending == '*') {
        f->term = f->term * operand;
    } else if (operand == 0) {
        f->pending = 0;
        return false;
    } else {
        long quotient = f->term / operand;
        f->term = f->pending == '/' ? quotient : f->term - quotient * operand;
    }
    f->pending = 0;
    f->negate = false;
    return true;
}

enum status evaluate(const char *line, long *result) {
    struct Frame frames[MAX_LINE], *top = frames;
    char *at = (char *)line;
    bool divisible = true;
    *top = EMPTY;
    do {
        switch (*at) {
        case ' ':
        case '\t':
            at++;
            break;
        case '(':
            if (!top->pending) goto bad;
            *++top = EMPTY;
            at++;
            break;
        case ')':
            if (top == frames || top->pending) goto bad;
            divisible &= feed(top - 1, top->total + top->term);
            top--, at++;
            break;
        case '+': case '-': case '*': case '/': case '%':
            if (!top->pending) top->pending = *at;
            else if (*at == '-') top->negate ^= true;
            else goto bad;
            at++;
            break;
        default:
            if (!top->pending || (unsigned)(*at - '0') > 9) goto bad;
            divisible &= feed(top, strtoimax(at, &at, 10));
        }
    } while (*at);
    if (top == frames && !top->pending) {
        *result = top->total + top->term;
        return divisible ? CALC_OK : CALC_DIVIDE_BY_ZERO;
    }
bad:
    return CALC_SYNTAX;
}
