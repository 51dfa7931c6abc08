#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# "make test-all". It runs CI and then the slower checks. A stage that fails does not stop the
# others, but the script then fails at its end, where it lists every stage with its time.
set -u
cd "$(dirname "$0")/.." || exit
unset MAKEFLAGS
began=$(date +%s)

mkdir -p build
export STAGES_LOG="$PWD/build/stages.log"
: >"$STAGES_LOG"
status=0

.ci/run || status=1
# Two stages must not call apt at the same time.
tools/testing/setup.sh armhf builds install || exit

# test-programs, test-install and test-builds often leave a core idle, so they run in the
# background, one after another. The first two can use only one core, and every other stage runs
# under nice so that they get all of it. The background output goes to a file, to keep it apart.
echo "test-programs, test-install and test-builds run in the background: see build/background.log"
# shellcheck disable=SC2016 # the inner shell expands it
timeout 3h sh -c '
	status=0
	.ci/stage.sh test-programs || status=1
	.ci/stage.sh test-install || status=1
	nice .ci/stage.sh test-builds || status=1
	exit $status
' >build/background.log 2>&1 &
background=$!
trap 'kill $background; exit 1' HUP INT TERM

# One kernel stands for both the oldest series and 32-bit ARM. test-builds compiles every pairing.
for kernel in 6.12-debug 6.1-armhf newest; do
	nice .ci/stage.sh test KERNEL=$kernel TESTS=--after-ci || status=1
done
nice .ci/stage.sh test-compat TESTS=--against=earlier || status=1

wait $background || status=1
cat build/background.log

echo
cat "$STAGES_LOG"
[ $status = 0 ] && outcome=passed || outcome=FAILED
echo "== test-all: $outcome in $((($(date +%s) - began + 30) / 60)) minutes"
exit $status
