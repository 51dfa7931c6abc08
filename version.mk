# SPDX-License-Identifier: GPL-2.0
# A release changes the version in dkms.conf and debian/changelog.
VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(dir $(lastword $(MAKEFILE_LIST)))dkms.conf)
