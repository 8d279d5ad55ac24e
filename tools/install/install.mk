# SPDX-License-Identifier: GPL-2.0
# Targets for the overlays, for installing and for the Debian packages. See
# Documentation/installing.rst.

PREFIX		?= /usr/local
UDEVDIR		?= /etc/udev/rules.d
MODPROBEDIR	?= /etc/modprobe.d
UNITDIR		?= /etc/systemd/system
TERMINFODIR	?= /etc/terminfo

# LCDd has one folder for all its drivers. Without LCDd, this is empty.
LCDPROCDIR	?= $(patsubst $(DESTDIR)/%,/%,$(firstword $(wildcard $(addprefix \
		   $(DESTDIR)/usr/,local/lib/lcdproc lib/*/lcdproc lib/lcdproc))))

# $(call python_in,ROOT): the folder of packages of the Python there, if any.
# Debian's has no version in its name, so it outlasts an upgrade of Python.
python_in = $(patsubst $(1)/%,/%,$(firstword $(wildcard \
	    $(1)/usr/lib/python3/dist-packages \
	    $(1)/usr/lib/$(notdir $(realpath $(1)/usr/bin/python3))/site-packages)))

# Files that are staged for a system like this one go where its Python looks.
PYTHONDIR	?= $(or $(call python_in,$(DESTDIR)), \
		   $(if $(named_kernel)$(CROSS_COMPILE),,$(call python_in,)))

version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
built := build
dtbos := $(patsubst dts/%-overlay.dts,$(built)/overlays/%.dtbo, \
	   $(wildcard dts/*-overlay.dts))
driver := drivers/auxdisplay/textlcd
driver_files := $(shell find $(driver) -name Makefile -o \
			-name '*.[ch]' ! -name '*.mod.c')
manual_files = README.md $(shell find Documentation -type f ! -name '*.pyc')
python_files := $(wildcard tools/python/textlcd/*.py) tools/python/textlcd/py.typed
unit := textlcd-status.service

to_source	:= $(DESTDIR)/usr/src/textlcd-$(version)
to_data		:= $(DESTDIR)$(PREFIX)/share/textlcd
to_lcdctl	:= $(DESTDIR)$(PREFIX)/bin/lcdctl
to_man_page	:= $(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1
to_manual	:= $(DESTDIR)$(PREFIX)/share/doc/textlcd
to_completion	:= $(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl
to_rule		:= $(DESTDIR)$(UDEVDIR)/60-textlcd.rules
to_modprobe	:= $(DESTDIR)$(MODPROBEDIR)/textlcd.conf
to_unit		:= $(DESTDIR)$(UNITDIR)/$(unit)
to_terminfo	:= $(DESTDIR)$(TERMINFODIR)/t/textlcd
to_lcdproc	:= $(if $(LCDPROCDIR),$(DESTDIR)$(LCDPROCDIR)/textlcd.so)
to_python	:= $(if $(PYTHONDIR),$(DESTDIR)$(PYTHONDIR)/textlcd)

# With DESTDIR, files are only staged, and the running system is left alone.
live = $(if $(DESTDIR),@: ,@)

# $(call copy,FILES,DIRECTORY): the files keep their folders.
copy = for file in $(1); do \
		install -D -m 644 $$file "$(2)/$$file" || exit; \
	done

# This builds in a temporary folder, or sudo would leave a build/ owned by root.
make_apart = tmp=$$(mktemp -d) && trap 'rm -rf "$$tmp"' EXIT && \
	     $(MAKE) -s built="$$tmp"

.PHONY: overlays need-root install-build install-tools install-files \
	install-built install uninstall deb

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
	$(MAKE) -C tools/lcdctl O=$(abspath $(built))/lcdctl PREFIX="$(PREFIX)"
	tic -x -o $(built)/terminfo tools/terminfo/textlcd.ti
ifneq ($(to_lcdproc),)
	$(MAKE) -C tools/lcdproc O=$(abspath $(built))/lcdproc
endif

# All but the driver itself
install-tools: need-root install-build
	install -D -m 644 -t "$(to_data)/overlays" $(dtbos)
	install -D -m 755 $(built)/lcdctl/lcdctl "$(to_lcdctl)"
	install -D -m 644 tools/lcdctl/lcdctl.1 "$(to_man_page)"
	sed -i 's|/usr/share/doc/textlcd|$(PREFIX)/share/doc/textlcd|' "$(to_man_page)"
	rm -rf "$(to_manual)"
	@$(call copy,$(manual_files),$(to_manual))
	install -D -m 644 tools/lcdctl/lcdctl.bash "$(to_completion)"
	install -D -m 644 tools/install/60-textlcd.rules "$(to_rule)"
	install -D -m 644 tools/install/modprobe.conf "$(to_modprobe)"
	install -D -m 644 tools/lcdctl/status/$(unit) "$(to_unit)"
	sed -i 's|=/usr/bin/lcdctl|=$(PREFIX)/bin/lcdctl|' "$(to_unit)"
	install -D -m 644 $(built)/terminfo/t/textlcd "$(to_terminfo)"
ifneq ($(to_lcdproc),)
	install -D -m 644 $(built)/lcdproc/textlcd.so "$(to_lcdproc)"
endif
ifneq ($(to_python),)
	rm -rf "$(to_python)"
	install -D -m 644 -t "$(to_python)" $(python_files)
endif

# With the driver as source, for DKMS
install-files: install-tools
	$(live)tools/install/modules remove
	rm -rf "$(to_source)"
	@$(call copy,Kbuild $(driver_files),$(to_source))
	install -m 644 -t "$(to_source)" tools/install/dkms.conf
	sed -i 's/.MODULE_VERSION./$(version)/' "$(to_source)/dkms.conf"

# With the driver built. Nothing is installed unless all of it builds.
install-built: need-kernel install-build
	@$(call copy,Kbuild $(driver_files),$(built)/modules)
	$(MAKE) -C "$(kernel)" M=$(abspath $(built))/modules modules
	$(MAKE) -C "$(kernel)" M=$(abspath $(built))/modules $(module_place) \
		modules_install
	$(MAKE) install-tools

ifeq ($(DESTDIR),)
# The programs are for this machine, even if DKMS needs a cross-compiler. The
# warning comes twice: in time to stop, and again where it is seen.
install: need-root
	@tools/install/boot-overlays check
	@tools/install/warn-if-forgotten
	@tools/install/modules prepare $(KVER)
	+@$(make_apart) install-files CROSS_COMPILE=
	@tools/install/compile-python "$(to_python)"
	@tools/install/add-group
	@tools/install/service update "$(to_unit)"
	@tools/install/modules add $(KVER) $(version)
	@tools/install/boot-overlays add "$(to_data)/overlays"
	@tools/install/warn-if-forgotten
else ifneq ($(named_kernel),)
install: need-kernel
	+@$(make_apart) install-built
else ifneq ($(CROSS_COMPILE),)
install:
	@echo "To build the modules for $(DESTDIR), name its kernel with KERNEL_SRC." >&2
	@echo "To leave them to DKMS on that system, use \"make install-files\"." >&2
	@exit 1
else
install:
	+@$(make_apart) install-files
endif

uninstall: need-root
	$(live)tools/install/modules remove
	$(live)tools/install/boot-overlays remove
	$(live)tools/install/service remove "$(to_unit)"
	rm -rf "$(to_source)" "$(to_data)" "$(to_manual)" "$(to_python)"
ifneq ($(DESTDIR),)
	rm -rf "$(DESTDIR)"/lib/modules/*/updates/$(driver) \
		"$(DESTDIR)"/lib/modules/*/extra/$(driver)
endif
	rm -f "$(to_lcdctl)" "$(to_man_page)" "$(to_rule)" "$(to_modprobe)" \
		"$(to_unit)" "$(to_terminfo)" "$(to_lcdproc)" "$(to_completion)"
	@for file in "$(to_man_page)" "$(to_manual)" "$(to_terminfo)" \
		"$(to_lcdproc)" "$(to_completion)" "$(to_completion:/lcdctl=)"; do \
		rmdir "$${file%/*}" 2>/dev/null || :; \
	done
	$(live)tools/install/warn-if-forgotten

# dpkg-buildpackage writes to the folder above the source, so it gets a copy.
deb:
	@tools/need build-essential debhelper dh-dkms dh-python python3 \
		device-tree-compiler
	rm -rf build/deb
	mkdir -p build/deb/textlcd
	cp -R --parents Makefile Kbuild README.md Documentation debian dts \
		$(driver_files) $(python_files) tools/install tools/include \
		tools/lib tools/lcdctl tools/lcdproc tools/terminfo \
		build/deb/textlcd
	cd build/deb/textlcd && \
		env -u MAKEFLAGS -u MAKELEVEL dpkg-buildpackage -b --no-sign
	@echo "Install with: sudo apt install ./build/deb/*.deb"
