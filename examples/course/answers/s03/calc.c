#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include "calc.h"

typedef struct Node {
    char kind; // 'n' for a number, else the operator
    long number;
    const struct Node *lhs, *rhs;
} Node;

typedef struct {
    const char *rest;
    Node pool[2 * MAX_LINE];
    size_t used;
    jmp_buf escape;
} Parser;

static const Node *make(Parser *ps, Node node) {
    ps->pool[ps->used] = node;
    return ps->pool + ps->used++;
}

static char peek(Parser *ps) {
    ps->rest += strspn(ps->rest, " \t");
    return ps->rest[0];
}

static const Node *parse(Parser *ps, int floor) {
    static const int power[256] = {['+'] = 10, ['-'] = 10, ['*'] = 20, ['/'] = 20, ['%'] = 20};
    const Node *tree;
    long literal;
    int length;
    if (peek(ps) == '(') {
        ++ps->rest;
        tree = parse(ps, 0);
        if (*ps->rest++ != ')') longjmp(ps->escape, CALC_SYNTAX);
    } else if (peek(ps) == '-') {
        ++ps->rest;
        const Node *zero = make(ps, (Node){.kind = 'n'});
        tree = make(ps, (Node){.kind = '-', .lhs = zero, .rhs = parse(ps, 30)});
    } else if (sscanf(ps->rest, "%ld%n", &literal, &length) == 1) {
        ps->rest += length;
        tree = make(ps, (Node){.kind = 'n', .number = literal});
    } else {
        longjmp(ps->escape, CALC_SYNTAX);
    }
    while (power[(unsigned char)peek(ps)] > floor) {
        unsigned char kind = *ps->rest++;
        tree = make(ps, (Node){.kind = kind, .lhs = tree, .rhs = parse(ps, power[kind])});
    }
    return tree;
}

static long walk(Parser *ps, const Node *node) {
    if (node->kind == 'n') return node->number;
    const long x = walk(ps, node->lhs), y = walk(ps, node->rhs);
    if (node->kind == '+') return x + y;
    if (node->kind == '-') return x - y;
    if (node->kind == '*') return x * y;
    if (!y) longjmp(ps->escape, CALC_DIVIDE_BY_ZERO);
    return node->kind == '/' ? x / y : x % y;
}

enum status evaluate(const char *line, long *result) {
    Parser ps = {.rest = line};
    switch (setjmp(ps.escape)) {
    case CALC_SYNTAX: return CALC_SYNTAX;
    case CALC_DIVIDE_BY_ZERO: return CALC_DIVIDE_BY_ZERO;
    }
    const Node *root = parse(&ps, 0);
    if (peek(&ps)) return CALC_SYNTAX;
    *result = walk(&ps, root);
    return CALC_OK;
}
