/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SHIM_BITOPS_H
#define SHIM_BITOPS_H

#define hweight8(bits)	__builtin_popcount((bits) & 0xff)

#endif
