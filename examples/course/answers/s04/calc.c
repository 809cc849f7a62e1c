#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "calc.h"

/* The last operator of the set that is outside all parentheses, or -1. */
static int find_split(const char *s, int from, int to, const char *set)
{
	int depth = 0, pos;

	for (pos = to - 1; pos > from; pos--) {
		depth += (s[pos] == ')') - (s[pos] == '(');
		if (depth == 0 && strchr(set, s[pos]) && !strchr("+-*/%(", s[pos - 1]))
			return pos;
	}
	return -1;
}

static int solve(const char *s, int from, int to, long *out)
{
	long first = 0, second = 0;
	int err, cut;

	if (from >= to)
		return CALC_SYNTAX;
	cut = find_split(s, from, to, "+-");
	if (cut < 0)
		cut = find_split(s, from, to, "*/%");

	if (cut >= 0) {
		if ((err = solve(s, from, cut, &first)) || (err = solve(s, cut + 1, to, &second)))
			return err;
		if (strchr("+-", s[cut])) {
			*out = first + (s[cut] == '+' ? second : -second);
		} else if (s[cut] == '*') {
			*out = first * second;
		} else if (second != 0) {
			ldiv_t parts = ldiv(first, second);
			*out = s[cut] == '%' ? parts.rem : parts.quot;
		} else {
			err = CALC_DIVIDE_BY_ZERO;
		}
		return err;
	}
	if (s[from] == '-') {
		err = solve(s, from + 1, to, &first);
		*out = 0 - first;
		return err;
	}
	if (s[from] == '(' && s[to - 1] == ')')
		return solve(s, from + 1, to - 1, out);
	*out = atol(s + from);
	return (int)strspn(s + from, "0123456789") == to - from ? CALC_OK : CALC_SYNTAX;
}

enum status evaluate(const char *line, long *result)
{
	char packed[MAX_LINE] = "";
	int len = 0;

	for (; *line; line++)
		if (!isblank((unsigned char)*line))
			packed[len++] = *line;
	return (enum status)solve(packed, 0, len, result);
}
