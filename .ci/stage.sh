#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Run one stage of the checks, and print whether it passed and how long it took. The exit status
# is make's. The same line is added to the file that STAGES_LOG names, if that is set.
#
#   stage.sh MAKE-ARGUMENT...
set -u

began=$(date +%s)
make --no-print-directory "$@"
status=$?
seconds=$(($(date +%s) - began))

[ $status = 0 ] && outcome=passed || outcome=FAILED
printf '== make %s: %s in %d:%02d\n' "$*" "$outcome" $((seconds / 60)) $((seconds % 60)) |
	tee -a "${STAGES_LOG:-/dev/null}"
exit $status
