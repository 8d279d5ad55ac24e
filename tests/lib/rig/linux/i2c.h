/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_LINUX_I2C_H
#define RIG_LINUX_I2C_H

#include_next <linux/i2c.h>
#include <linux/types.h>

#include "sim.h"

struct i2c_adapter_quirks {
	u16 max_write_len;
};

struct i2c_adapter {
	const struct i2c_adapter_quirks *quirks;
	u32 functions;
};

struct i2c_client {
	struct i2c_adapter *adapter;
	struct sim_board *board;
	unsigned short addr;
};

static inline bool i2c_check_functionality(const struct i2c_adapter *adapter,
					   u32 functions)
{
	return (adapter->functions & functions) == functions;
}

int i2c_master_send(const struct i2c_client *client, const u8 *bytes, int len);
int i2c_smbus_read_byte(const struct i2c_client *client);
int i2c_smbus_read_byte_data(const struct i2c_client *client, u8 command);
int i2c_smbus_write_byte_data(const struct i2c_client *client, u8 command,
			      u8 byte);
int i2c_smbus_write_byte(const struct i2c_client *client, u8 byte);
int i2c_smbus_write_i2c_block_data(const struct i2c_client *client, u8 command,
				   u8 len, const u8 *bytes);

#endif
