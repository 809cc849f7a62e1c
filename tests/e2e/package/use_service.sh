#!/usr/bin/env bash
# Follows "As a service" in docs/install.md, and then removes the package. It changes the machine and its clock, so
# it is only for the virtual one that tests/bench/clean_root.sh boots.
exec {BASH_XTRACEFD}>&2
set -euxo pipefail
[[ $(</proc/cmdline) == *twinprint.disposable* ]]
readonly config=/etc/twinprint/cs101.yml samples=/usr/share/doc/twinprint/examples/course
readonly daemon=twinprint@cs101.service sweep=twinprint-sweep@cs101

as_git() {
  runuser -u git -- env -C /srv/git GIT_{AUTHOR,COMMITTER}_{NAME=Student,EMAIL=student@example.org} "$@"
}

# Pushes the sample answer $2 as the student $1, and prints what they see.
push() {
  as_git git clone --quiet "hw1-$1.git" "$1"
  as_git cp "$samples/answers/$2/calc.c" "$1"
  as_git git -C "$1" commit --quiet --all --message Answer
  as_git git -C "$1" push --quiet 2>&1
}

# Waits until the unit $1 has logged the text $2 on $3 lines, or on one.
await_log() {
  until (($(journalctl --unit "$1" --output cat | grep -cF "$2") >= ${3:-1})); do
    sleep 1
  done
}

useradd --system --create-home --home-dir /srv/git git
as_git git init --quiet --initial-branch main starter
as_git cp "$samples"/starter/* starter
as_git git -C starter add .
as_git git -C starter commit --quiet --message "Starter code"
for student in s01 s02 s06 s07; do
  as_git git clone --quiet --bare starter "hw1-$student.git"
done

twinprint init --config $config
sed -i 's|^store:.*|store: /var/lib/twinprint/cs101|; s|repos: git/|repos: /srv/git/|
        s|#starter:.*|starter: /srv/git/starter|; $a hook: {deadline: 1m}' $config

: "A mistake in the course file fails the command that meets it"
echo 'polcy: warn' >>$config
systemctl start $daemon && exit 1
sed -i '$d' $config
systemctl stop $daemon

systemctl enable --now $daemon $sweep.timer
as_git twinprint install --config $config
await_log $daemon 'is ready'
as_git twinprint doctor --config $config
[[ -z $(push s02 s02) && $(push s06 s06) == *'similar to other work'* ]]

: "A reload"
echo 'polcy: warn' >>$config
systemctl reload $daemon && exit 1
sed -i '$d' $config
systemctl reload $daemon
await_log $daemon 'reloaded the course file'

: "A killed daemon comes back"
systemctl kill --signal KILL $daemon
await_log $daemon 'is ready' 2
[[ -z $(push s01 s01) ]]

: "A push to a stopped daemon is checked afterwards"
systemctl stop $daemon
[[ $(push s07 s01) == *'checked later'* ]]
systemctl start $daemon
await_log $daemon 'took in the push of s07'

: "The timer sweeps"
mkdir /etc/systemd/system/$sweep.timer.d
printf '[Timer]\nRandomizedDelaySec=0\nAccuracySec=1s\n' >/etc/systemd/system/$sweep.timer.d/punctual.conf
systemctl daemon-reload
date --set 'tomorrow 02:45'
await_log $sweep.service 'Finished'
[[ $(cut -d, -f1,2 /var/lib/twinprint/cs101/reports/hw1.csv | xargs) == 'a,b s01,s07 s02,s06' ]]

: "Removal leaves the store, and no hook or unit"
as_git twinprint install --undo --config $config
systemctl disable --now $daemon $sweep.timer
apt-get remove -qq -y twinprint
[[ -s /var/lib/twinprint/cs101/hw1.sqlite && ! -e /srv/git/hw1-s01.git/hooks/pre-receive ]]
[[ -z $(find /etc/systemd/system /usr/lib/systemd/system -name 'twinprint*' ! -type d) ]]
echo "The service passed."
