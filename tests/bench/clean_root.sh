#!/usr/bin/env bash
# Shows that no dependency is there by luck, in minimal Debian 12 roots made with debootstrap. Run it as root.
set -euo pipefail

usage() {
  cat >&2 <<'TEXT'
Usage: tests/bench/clean_root.sh FOLDER [STEP...]

FOLDER keeps the roots, so that a later run goes on where this one stopped. By default every step runs:

  clone     make a root with an ordinary user who has sudo, and clone this checkout's HEAD into it
  demo      run ./dev demo as that user
  test      run ./dev test
  package   run ./dev package
  install   install that package in a new root with no source tree, and run a scan and a hooked push
  service   boot such a root in QEMU, with no network, and run the package's systemd units. Needs qemu-system-x86

Any other step is a shell command for that user to run in the clone.
TWINPRINT_CCACHE names a compiler cache to start from. It is only read.
TEXT
  exit 2
}

[[ $# -gt 0 && $EUID -eq 0 && $1 != -* ]] || usage
command -v debootstrap >/dev/null || { echo "debootstrap is missing. Run: apt-get install debootstrap" >&2 && exit 2; }
checkout=$(realpath "$(dirname "$0")/../..")
mkdir -p "$1"
folder=$(realpath "$1")
shift
(($# > 0)) || set -- clone demo test package install service

readonly suite=bookworm user=builder
readonly clone=/home/$user/twinprint

# Runs a command in the root $1 with a bare environment. Its mounts and processes live in namespaces of their own and
# end with it, so the roots hold no mount afterwards and are safe to remove.
inside() {
  # shellcheck disable=SC2016  # The inner shell expands them.
  unshare --mount --pid --fork --kill-child bash -ec '
    mount --bind "$0" "$0"
    mount -t proc proc "$0/proc"
    mount -t devpts -o newinstance,ptmxmode=666 devpts "$0/dev/pts"
    mount -t tmpfs tmpfs "$0/dev/shm"
    chroot "$0" env -i PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"
    exit' "$@"
}

as_user() {
  inside "$1" runuser --login $user --command "$2"
}

# Gives the root $1 this machine's way to Debian's and npm's packages, but no other source of packages.
copy_settings() {
  local root=$1 certificates=/usr/local/share/ca-certificates
  cp --dereference /etc/hosts /etc/resolv.conf "$root/etc"
  # shellcheck disable=SC2016  # apt expands them.
  apt-get indextargets --format 'deb $(REPO_URI) $(CODENAME) main' 'Origin: Debian' | grep " $suite" | sort -u \
    >"$root/etc/apt/sources.list"
  apt-config dump | grep -E '^Acquire::(Check-|https?::Proxy)' >"$root/etc/apt/apt.conf.d/90machine" || true
  [[ ! -d $certificates ]] || cp --recursive --dereference --parents $certificates "$root"
}

# Makes the root $1 as a copy of the minimal one, with an ordinary user.
new_root() {
  local minimal=$folder/minimal mirror
  if [[ ! -d $minimal ]]; then
    # shellcheck disable=SC2016  # apt expands it.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' "Codename: $suite" | sort -u | sed -n 1p)
    [[ -n $mirror ]] || { echo "apt knows no mirror of Debian 12. Run: apt-get update" >&2 && exit 2; }
    rm -rf --one-file-system "$minimal.part"
    unshare --mount debootstrap --variant=minbase $suite "$minimal.part" "$mirror"
    mv "$minimal.part" "$minimal"
  fi
  rm -rf --one-file-system "$1"
  cp --archive "$minimal" "$1"
  copy_settings "$1"
  # Packages start no services.
  printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$1/usr/sbin/policy-rc.d"
  inside "$1" useradd --create-home --shell /bin/bash $user
  inside "$1" apt-get update -qq
}

step_clone() {
  local root=$folder/build
  if [[ ! -e $root/etc/sudoers.d/$user ]]; then
    new_root "$root"
    inside "$root" apt-get install -qq -y --no-install-recommends sudo git
    printf 'registry=%s\ncafile=/etc/ssl/certs/ca-certificates.crt\n' "$(npm config get registry)" \
      >"$root/home/$user/.npmrc"
    echo "$user ALL=(ALL) NOPASSWD: ALL" >"$root/etc/sudoers.d/$user"
  fi
  if [[ -n ${TWINPRINT_CCACHE:-} ]]; then
    mkdir -p "$root/home/$user/.cache/ccache"
    cp --recursive --no-clobber "$TWINPRINT_CCACHE/." "$root/home/$user/.cache/ccache"
  fi
  rm -rf --one-file-system "$root/home/$user/origin.git" "$root$clone"
  git clone --quiet --bare "file://$checkout" "$root/home/$user/origin.git"
  inside "$root" chown --recursive $user: /home/$user
  as_user "$root" "sudo true && git clone --quiet file:///home/$user/origin.git $clone"
}

# Makes the root $1 with twinprint's package, the other packages named, and in /opt the scripts that try it.
new_server() {
  local root=$1
  shift
  new_root "$root"
  cp "$folder/build$clone"/build/twinprint_*.deb "$root/opt/twinprint.deb"
  install -m 755 "$checkout"/tests/e2e/package/use_{installed,service}.sh "$root/opt"
  inside "$root" apt-get install -qq -y --no-install-recommends /opt/twinprint.deb "$@"
}

step_install() {
  new_server "$folder/server"
  as_user "$folder/server" "/opt/use_installed.sh /usr"
}

# The kernel has the NVMe driver built in, and so boots with no initramfs; its package only insists on one.
step_service() {
  local root=$folder/machine
  command -v qemu-system-x86_64 >/dev/null || { echo "QEMU is missing. Run: apt-get install qemu-system-x86" >&2 && exit 2; }
  new_server "$root" systemd-sysv dbus linux-image-cloud-amd64 tiny-initramfs
  cat >"$root/etc/systemd/system/trial.service" <<'UNIT'
[Unit]
Wants=multi-user.target
After=multi-user.target
SuccessAction=poweroff-force
FailureAction=poweroff-force
[Service]
ExecStart=/opt/use_service.sh
StandardOutput=file:/dev/ttyS1
UNIT
  rm -f "$root.img"
  mke2fs -q -t ext4 -d "$root" "$root.img" 2G
  timeout 20m qemu-system-x86_64 -accel tcg -m 1G -nic none -display none -no-reboot -kernel "$root"/boot/vmlinuz-* \
    -append 'root=/dev/nvme0n1 rootwait rw panic=1 systemd.unit=trial.service twinprint.disposable' \
    -drive "file=$root.img,format=raw,if=none,id=disk" -device nvme,drive=disk,serial=1 \
    -serial null -serial stdio </dev/null | tee "$root.log"
  grep -q '^The service passed' "$root.log"
}

for step in "$@"; do
  echo "== $step"
  case $step in
    clone) step_clone ;;
    install) step_install ;;
    service) step_service ;;
    demo | test | package) as_user "$folder/build" "cd $clone && ./dev $step" ;;
    *) as_user "$folder/build" "cd $clone && $step" ;;
  esac
done
echo "Every step passed."
