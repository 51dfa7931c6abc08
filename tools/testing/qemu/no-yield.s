// SPDX-License-Identifier: GPL-2.0
//
// The assembler reads this ahead of the arm64 test kernels' delay loop, and of the modules built
// for them. It turns the "yield" in a busy wait into a "nop". The guest cannot tell the two apart,
// and counts each as one instruction, but QEMU leaves its translated code at every "yield".
.macro yield
	nop
.endm
