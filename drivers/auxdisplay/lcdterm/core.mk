# SPDX-License-Identifier: GPL-2.0
# The stages that are plain C. KUnit, the fuzzer and lcdctl build them too.
lcdterm-core := command controller frame glyphs layout painter panels parser screen terminal
