// Calculator with two piles
#include "calc.h"

struct piles
{
  long nums[MAX_LINE]; char signs[MAX_LINE];
  int n; int m;
};

static int rank(char s)
{
  if (s=='~') { return 3; }
  if (s=='*' || s=='/' || s=='%') { return 2; }
  if (s=='+' || s=='-') { return 1; }
  return 0;
}

static enum status step(struct piles* p)
{
  char s = p->signs[--p->m];
  long b = p->nums[p->n-1];
  if (s=='~')
  {
    p->nums[p->n-1] = -b; // negative
    return CALC_OK;
  }
  if (b==0 && (s=='/' || s=='%')) { return CALC_DIVIDE_BY_ZERO; }
  p->n--;
  long* a = &p->nums[p->n-1];
  switch (s)
  {
    case '+': *a += b; break;
    case '-': *a -= b; break;
    case '*': *a *= b; break;
    case '/': *a /= b; break;
    default:  *a %= b; break;
  }
  return CALC_OK;
}

static enum status unwind(struct piles* p, int lowest)
{
  enum status rc = CALC_OK;
  while (rc==CALC_OK && p->m>0 && rank(p->signs[p->m-1])>=lowest)
    rc = step(p);
  return rc;
}

enum status evaluate(const char* text, long* answer)
{
  struct piles p = { {0}, {0}, 0, 0 };
  enum status rc = CALC_OK;
  int fresh = 1;

  // go through the text
  for (int k=0; text[k]!='\0' && rc==CALC_OK; k++)
  {
    char ch = text[k];
    if (ch==' ') { continue; }
    if (fresh && ch>='0' && ch<='9')
    {
      long x = ch-'0';
      while (text[k+1]>='0' && text[k+1]<='9')
        x = x*10 + (text[++k]-'0');
      p.nums[p.n++] = x; fresh = 0;
    }
    else if (fresh && (ch=='(' || ch=='-'))
      p.signs[p.m++] = ch=='-' ? '~' : ch;
    else if (!fresh && ch==')')
    {
      rc = unwind(&p, 1);
      if (p.m-- == 0) { return CALC_SYNTAX; }
    }
    else if (!fresh && ch!='~' && rank(ch)>0)
    {
      rc = unwind(&p, rank(ch));
      p.signs[p.m++] = ch; fresh = 1;
    }
    else
      return CALC_SYNTAX;
  }

  // finish up
  if (rc!=CALC_OK) { return rc; }
  if (fresh) { return CALC_SYNTAX; }
  rc = unwind(&p, 1);
  *answer = p.nums[0];
  return rc==CALC_OK && p.m>0 ? CALC_SYNTAX : rc;
}
