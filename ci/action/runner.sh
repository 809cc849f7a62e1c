# shellcheck shell=bash
# How the Action's scripts talk to GitHub's runner.

# Prints an annotation of the given level. The text may come from anywhere, and stays text.
annotate() {
  local text=${2//'%'/%25}
  text=${text//$'\r'/%0D}
  text=${text//$'\n'/%0A}
  text=${text//[[:cntrl:]]/?}
  printf '::%s title=twinprint::%s\n' "$1" "${text//'##['/'## ['}"
}

# Ends the step for a mistake in the workflow.
fail() {
  annotate error "$1"
  exit 2
}

set_output() {
  local marker=end-$$-$RANDOM$RANDOM$RANDOM$RANDOM
  printf '%s<<%s\n%s\n%s\n' "$1" "$marker" "$2" "$marker" >>"$GITHUB_OUTPUT"
}
