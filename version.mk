# SPDX-License-Identifier: GPL-2.0
# dkms.conf and debian/changelog say the same.
VERSION := 0.1.0
