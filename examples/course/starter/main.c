/* Reads one expression a line and prints its value. Do not change this file. */
#include <stdio.h>
#include <string.h>

#include "calc.h"

static const char *describe(enum status status) {
    switch (status) {
    case CALC_SYNTAX:
        return "syntax error";
    case CALC_DIVIDE_BY_ZERO:
        return "division by zero";
    default:
        return "ok";
    }
}

int main(void) {
    char line[MAX_LINE];
    int failures = 0;
    while (fgets(line, sizeof line, stdin) != NULL) {
        line[strcspn(line, "\r\n")] = '\0';
        if (line[0] == '\0' || line[0] == '#') {
            continue;
        }
        long value = 0;
        enum status status = evaluate(line, &value);
        if (status == CALC_OK) {
            printf("%s = %ld\n", line, value);
        } else {
            printf("%s: %s\n", line, describe(status));
            failures++;
        }
    }
    return failures == 0 ? 0 : 1;
}
