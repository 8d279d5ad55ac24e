# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

FUZZ_SECONDS ?= 600

# CMD is a line for the guest's shell, so make must not expand it.
override CMD := $(value CMD)
export CMD FUZZ_SECONDS

.PHONY: modules help lcdctl demo check test test-all test-debug fuzz bench clean

modules:
	@test -d "$(KDIR)" || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR."; \
		exit 1; } >&2
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

define help
make              build the modules for the running kernel, or for KDIR
make lcdctl       build lcdctl, as build/lcdctl/lcdctl
make overlays     build the Raspberry Pi's overlays, in build/overlays
make install      install all of it, through DKMS; needs root
make uninstall    take that away again
make deb          build Debian packages, in build/deb
make demo         try a simulated panel in QEMU; SIZE=16x2 and ROM=a02 choose
                  another, and CMD='...' runs one line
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
