# SPDX-License-Identifier: GPL-2.0

# KERNEL_SRC is Yocto's name for KDIR.
named_kernel := $(or $(KDIR),$(KERNEL_SRC))
KVER ?= $(shell uname -r)
kernel := $(or $(named_kernel),/lib/modules/$(KVER)/build)

# kbuild runs in another folder, so it needs absolute paths.
module_root := $(abspath $(or $(INSTALL_MOD_PATH),$(DESTDIR)))
module_place := INSTALL_MOD_PATH="$(module_root)" \
		$(if $(MODLIB),MODLIB="$(abspath $(MODLIB))")

FUZZ_SECONDS ?= 600

# CMD is a line for the guest's shell and RUN a file's name, so make must not
# expand them.
override CMD := $(value CMD)
override RUN := $(value RUN)
export CMD RUN BOARD FUZZ_SECONDS

.PHONY: modules modules_install need-kernel help lcdctl demo check test \
	test-all test-debug fuzz bench clean

modules: need-kernel
	$(MAKE) -C "$(kernel)" M="$(CURDIR)" modules

# As in the kernel, this builds nothing, so that sudo leaves no files of root's.
modules_install: need-kernel $(filter modules,$(MAKECMDGOALS))
	@test -e $(driver)/textlcd.ko || { \
		echo "The modules are not built: run make first."; exit 1; } >&2
	$(MAKE) -C "$(kernel)" M="$(CURDIR)" $(module_place) modules_install

need-kernel:
	@test -e "$(kernel)/Makefile" || { \
		echo "No kernel headers in $(kernel): install them, or set KDIR."; \
		exit 1; } >&2
	@case "$(CURDIR)$(module_root)$(MODLIB)" in *" "*) \
		echo "kbuild cannot build or install in a path with a space." >&2; \
		exit 1; \
	esac

define help
make              build the modules for the running kernel, or for the one in
                  KDIR or KERNEL_SRC; ARCH and CROSS_COMPILE work as usual
make modules_install
                  copy just those, under INSTALL_MOD_PATH or to MODLIB
make lcdctl       build lcdctl, as build/lcdctl/lcdctl
make overlays     build the Raspberry Pi's overlays, in build/overlays
make install      install all of it, through DKMS; needs root. With DESTDIR
                  and KERNEL_SRC, into another system's root, without DKMS
make uninstall    take that away again
make deb          build Debian packages, in build/deb
make demo         try a simulated panel in QEMU; SIZE=16x2 and ROM=a02 choose
                  another, CMD='...' runs one line, and RUN=clock.py a Python or
                  shell script. BOARD=backpack puts the panel on a PCF8574, and
                  BOARD=undescribed leaves that for "lcdctl setup" to find
make check        the quick tests, for each change
make test         the host tests, the linters, and the driver and its programs
                  on the newest kernel; SUITES='...' picks from tests/suites
make test-all     those, and the other kernels, builds and packages
make test-debug   the driver on a kernel with KASAN and lockdep
make fuzz         fuzz the driver on the host, for FUZZ_SECONDS
make bench        measure this driver beside mainline's
make clean        remove all that was built
endef

help:
	@: $(info $(help))

lcdctl:
	$(MAKE) -C tools/lcdctl

demo:
	@tools/testing/qemu/demo

check:
	@tests/run check

test:
	@tests/run $(or $(SUITES),test) $(MORE_SUITES)

test-all:
	@tests/run test all $(MORE_SUITES)

test-debug:
	@tests/run debug

fuzz:
	@tests/run fuzz

bench:
	@tests/guest/bench/run

clean:
	rm -rf build
	rm -f Module.symvers modules.order .*.cmd .module-common.o
	for dir in $(driver)/ $(driver)/*/; do (cd $$dir && \
		rm -f *.o *.ko *.mod *.mod.c .*.cmd .*.o.d modules.order); done

include tools/install/install.mk
