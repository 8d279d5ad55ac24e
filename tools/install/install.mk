# SPDX-License-Identifier: GPL-2.0
# Targets for the overlays, for installing and for the Debian packages. See
# Documentation/installing.rst.

PREFIX		?= /usr/local
UDEVDIR		?= /etc/udev/rules.d
MODPROBEDIR	?= /etc/modprobe.d
UNITDIR		?= /etc/systemd/system
TERMINFODIR	?= /etc/terminfo
KVER		?= $(shell uname -r)

# LCDd has one folder for all its drivers. Without LCDd, this is empty.
LCDPROCDIR	?= $(patsubst $(DESTDIR)/%,/%,$(firstword $(wildcard $(addprefix \
		   $(DESTDIR)/usr/,local/lib/lcdproc lib/*/lcdproc lib/lcdproc))))

version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
built := build
dtbos := $(patsubst dts/%-overlay.dts,$(built)/overlays/%.dtbo, \
	   $(wildcard dts/*-overlay.dts))
driver := drivers/auxdisplay/textlcd
driver_files := $(shell find $(driver) -name Makefile -o \
			-name '*.[ch]' ! -name '*.mod.c')
unit := textlcd-status.service

to_source	:= $(DESTDIR)/usr/src/textlcd-$(version)
to_data		:= $(DESTDIR)$(PREFIX)/share/textlcd
to_lcdctl	:= $(DESTDIR)$(PREFIX)/bin/lcdctl
to_manual	:= $(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1
to_completion	:= $(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl
to_rule		:= $(DESTDIR)$(UDEVDIR)/60-textlcd.rules
to_modprobe	:= $(DESTDIR)$(MODPROBEDIR)/textlcd.conf
to_unit		:= $(DESTDIR)$(UNITDIR)/$(unit)
to_terminfo	:= $(DESTDIR)$(TERMINFODIR)/t/textlcd
to_lcdproc	:= $(if $(LCDPROCDIR),$(DESTDIR)$(LCDPROCDIR)/textlcd.so)

# With DESTDIR, files are only staged, and the running system is left alone.
live = $(if $(DESTDIR),@: ,@)

.PHONY: overlays need-root install-build install-files install uninstall deb

overlays: $(dtbos)

# dtc would warn about each fragment@N that has neither __overlay__ nor reg.
# There is no -@: the labels are private, and libfdt fails to export that of a
# fragment whose target is in the same overlay.
$(built)/overlays/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@command -v dtc >/dev/null || tools/need device-tree-compiler
	@mkdir -p $(@D)
	dtc -W no-unit_address_vs_reg -I dts -O dtb -o $@ $<

need-root:
	@test -n "$(DESTDIR)" || test "$$(id -u)" = 0 || \
		{ echo "This needs root: run make with sudo." >&2; exit 1; }

install-build: overlays
	$(MAKE) -C tools/lcdctl O=$(abspath $(built))/lcdctl
	tic -x -o $(built)/terminfo tools/terminfo/textlcd.ti
ifneq ($(to_lcdproc),)
	$(MAKE) -C tools/lcdproc O=$(abspath $(built))/lcdproc
endif

install-files: need-root install-build
	$(live)tools/install/modules remove
	rm -rf "$(to_source)"
	for file in $(driver_files); do \
		install -D -m 644 $$file "$(to_source)/$$file" || exit; \
	done
	install -m 644 -t "$(to_source)" Kbuild tools/install/dkms.conf
	sed -i 's/.MODULE_VERSION./$(version)/' "$(to_source)/dkms.conf"
	install -D -m 644 -t "$(to_data)/overlays" $(dtbos)
	install -D -m 755 $(built)/lcdctl/lcdctl "$(to_lcdctl)"
	install -D -m 644 tools/lcdctl/lcdctl.1 "$(to_manual)"
	install -D -m 644 tools/lcdctl/lcdctl.bash "$(to_completion)"
	install -D -m 644 tools/install/60-textlcd.rules "$(to_rule)"
	install -D -m 644 tools/install/modprobe.conf "$(to_modprobe)"
	install -D -m 644 tools/lcdctl/status/$(unit) "$(to_unit)"
	sed -i 's|=/usr/bin/lcdctl|=$(PREFIX)/bin/lcdctl|' "$(to_unit)"
	install -D -m 644 $(built)/terminfo/t/textlcd "$(to_terminfo)"
ifneq ($(to_lcdproc),)
	install -D -m 644 $(built)/lcdproc/textlcd.so "$(to_lcdproc)"
endif

# This builds in a temporary folder, or sudo would leave a build/ owned by root.
# The warning comes twice: in time to stop, and again where it is seen.
install: need-root
	$(live)tools/install/boot-overlays check
	$(live)tools/install/warn-if-forgotten
	$(live)tools/install/modules prepare $(KVER)
	@tmp=$$(mktemp -d) && trap 'rm -rf "$$tmp"' EXIT && \
		$(MAKE) -s install-files built="$$tmp"
	$(live)tools/install/add-group
	$(live)tools/install/service update "$(to_unit)"
	$(live)tools/install/modules add $(KVER) $(version)
	$(live)tools/install/boot-overlays add "$(to_data)/overlays"
	$(live)tools/install/warn-if-forgotten

uninstall: need-root
	$(live)tools/install/modules remove
	$(live)tools/install/boot-overlays remove
	$(live)tools/install/service remove "$(to_unit)"
	rm -rf "$(to_source)" "$(to_data)"
	rm -f "$(to_lcdctl)" "$(to_manual)" "$(to_rule)" "$(to_modprobe)" \
		"$(to_unit)" "$(to_terminfo)" "$(to_lcdproc)" "$(to_completion)"
	@for file in "$(to_manual)" "$(to_terminfo)" "$(to_lcdproc)" \
		"$(to_completion)" "$(to_completion:/lcdctl=)"; do \
		rmdir "$${file%/*}" 2>/dev/null || :; \
	done
	$(live)tools/install/warn-if-forgotten

# dpkg-buildpackage writes to the folder above the source, so it gets a copy.
deb:
	@tools/need build-essential debhelper dh-dkms device-tree-compiler
	rm -rf build/deb
	mkdir -p build/deb/textlcd
	cp -R --parents Makefile Kbuild README.md Documentation debian dts \
		$(driver_files) tools/install tools/include tools/lib \
		tools/lcdctl tools/lcdproc \
		tools/terminfo build/deb/textlcd
	cd build/deb/textlcd && \
		env -u MAKEFLAGS -u MAKELEVEL dpkg-buildpackage -b --no-sign
	@echo "Install with: sudo apt install ./build/deb/*.deb"
