#include "calc.h"

/* Shunting yard: operators wait on a stack until a weaker one arrives. */
struct yard {
    long values[MAX_LINE];
    char operators[MAX_LINE];
    int value_count;
    int operator_count;
};

static int precedence(char op) {
    if (op == '~') return 3;
    if (op == '*' || op == '/' || op == '%') return 2;
    if (op == '+' || op == '-') return 1;
    return 0;
}

/* Applies the operator on top of the stack. */
static enum status reduce(struct yard *yard) {
    char op = yard->operators[--yard->operator_count];
    long right = yard->values[yard->value_count - 1];
    if (op == '~') {
        yard->values[yard->value_count - 1] = -right;
        return CALC_OK;
    }
    if (right == 0 && (op == '/' || op == '%')) return CALC_DIVIDE_BY_ZERO;
    yard->value_count--;
    long *left = &yard->values[yard->value_count - 1];
    switch (op) {
    case '+': *left += right; break;
    case '-': *left -= right; break;
    case '*': *left *= right; break;
    case '/': *left /= right; break;
    default: *left %= right; break;
    }
    return CALC_OK;
}

static enum status reduce_down_to(struct yard *yard, int level) {
    enum status status = CALC_OK;
    while (status == CALC_OK && yard->operator_count > 0 &&
           precedence(yard->operators[yard->operator_count - 1]) >= level) {
        status = reduce(yard);
    }
    return status;
}

enum status evaluate(const char *line, long *result) {
    struct yard yard = {{0}, {0}, 0, 0};
    enum status status = CALC_OK;
    int want_value = 1;
    for (int i = 0; line[i] != '\0' && status == CALC_OK; i++) {
        char c = line[i];
        if (c == ' ') continue;
        if (want_value && c >= '0' && c <= '9') {
            long number = c - '0';
            while (line[i + 1] >= '0' && line[i + 1] <= '9') {
                number = number * 10 + (line[++i] - '0');
            }
            yard.values[yard.value_count++] = number;
            want_value = 0;
        } else if (want_value && (c == '(' || c == '-')) {
            yard.operators[yard.operator_count++] = c == '-' ? '~' : c;
        } else if (!want_value && c == ')') {
            status = reduce_down_to(&yard, 1);
            if (yard.operator_count-- == 0) return CALC_SYNTAX;
        } else if (!want_value && c != '~' && precedence(c) > 0) {
            status = reduce_down_to(&yard, precedence(c));
            yard.operators[yard.operator_count++] = c;
            want_value = 1;
        } else {
            return CALC_SYNTAX;
        }
    }
    if (status != CALC_OK) return status;
    if (want_value) return CALC_SYNTAX;
    status = reduce_down_to(&yard, 1);
    *result = yard.values[0];
    return status == CALC_OK && yard.operator_count > 0 ? CALC_SYNTAX : status;
}
