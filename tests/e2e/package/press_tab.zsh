# Types the text $2, a tab and a return into an interactive shell $1, which has the completions in the current folder.
# Prints the arguments that `twinprint` then gets.
zmodload zsh/zpty
export TERM=dumb HISTFILE=/dev/null INPUTRC=/dev/null
if [[ $1 == bash ]]; then
  zpty shell bash --norc -i
  zpty -w shell 'source ./twinprint.bash'
else
  zpty shell zsh -f -i
  zpty -w shell 'fpath=($PWD $fpath); autoload compinit; compinit -u -d $PWD/compdump'
fi
# The terminal echoes what is typed, so the marks are spelled otherwise here than in the output.
zpty -w shell 'twinprint() { echo "<""<$*>"">"; }; PS1="rea""dy:"'
zpty -r shell output '*ready:*'
zpty -w shell "$2"$'\t'
zpty -r shell output '*>>*'
zpty -d shell
print -r -- ${${output##*<<}%%>>*}
