/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated character LCD. It is written from the datasheets and must share
 * nothing with the driver that it judges.
 *
 * It allocates nothing, takes no lock and has no clock: every @now is the
 * caller's time in nanoseconds.
 */
#ifndef SIM_H
#define SIM_H

#include "sim-board.h"
#include "sim-panel.h"

#endif
