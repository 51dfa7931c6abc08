# SPDX-License-Identifier: GPL-2.0
# A release changes the version in dkms.conf, debian/changelog and
# tools/python/lcdterm/__init__.py.
VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(dir $(lastword $(MAKEFILE_LIST)))dkms.conf)
