#ifndef CALC_H
#define CALC_H

enum status { CALC_OK, CALC_SYNTAX, CALC_DIVIDE_BY_ZERO };

#define MAX_LINE 256

/* Evaluates one line. On success, stores its value in *result. */
enum status evaluate(const char *line, long *result);

#endif
