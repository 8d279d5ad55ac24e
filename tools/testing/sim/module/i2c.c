// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with a board on its bus. */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "device.h"

#define SMBUS_BYTES	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE)
#define SMBUS_DATA	(I2C_FUNC_SMBUS_BYTE_DATA | \
			 I2C_FUNC_SMBUS_WRITE_WORD_DATA | \
			 I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)

/**
 * struct lcdsim_i2c - the adapter
 * @adapter: as the I2C core sees it
 * @quirks: its limits
 * @sim: the panel
 * @functionality: what the adapter can do
 */
struct lcdsim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct lcdsim *sim;
	u32 functionality;
};

static const int errnos[] = {
	[SIM_NAK_ADDRESS]	= ENXIO,
	[SIM_NAK_DATA]		= EREMOTEIO,
	[SIM_TOO_LONG]		= EIO,
	[SIM_TIMED_OUT]		= ETIMEDOUT,
};

static const char *const board_names[] = {
	[SIM_BOARD_PCF8574]	= "pcf8574",
	[SIM_BOARD_MCP23008]	= "mcp23008",
	[SIM_BOARD_PLATE]	= "plate",
};

static const char *const light_names[] = {
	[SIM_LIGHT_NONE]	= "none",
	[SIM_LIGHT_PCA9633]	= "pca9633",
	[SIM_LIGHT_SGM31323]	= "sgm31323",
	[SIM_LIGHT_SN3193]	= "sn3193",
	[SIM_LIGHT_DFROBOT_V2]	= "dfrobot-rgb-v2",
};

/* The PCF8574 backpacks that are sold; see struct sim_board_config */
static const struct layout {
	const char *name;
	u32 pin_map[SIM_PORT_BITS];
	bool backlight_active_low;
} layouts[] = {
	{ "ywrobot",	{ 0, 1, 2, 3, 4, 5, 6, 7 }, false },
	{ "lcm1602",	{ 0, 1, 2, 3, 4, 5, 6, 7 }, true },
	{ "mjkdz",	{ 6, 5, 4, 7, 0, 1, 2, 3 }, true },
	{ "lcdxio",	{ 4, 5, 6, 7, 0, 1, 2, 3 }, true },
};

static struct lcdsim_i2c *to_i2c(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct lcdsim_i2c, adapter);
}

static void sleep_until(u64 ns)
{
	ktime_t deadline = ns_to_ktime(ns);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS));
}

/*
 * The board takes a whole message at once, so the glass runs ahead of the
 * clock until the message ends. The times that it gives are the true ones.
 */
static int send(struct lcdsim_i2c *i2c, const struct i2c_msg *msg)
{
	struct sim_board *board = &i2c->sim->board;
	u64 now = lcdsim_enter(i2c->sim);
	enum sim_ack ack;

	if (msg->flags & I2C_M_RD)
		ack = sim_i2c_read(board, &now, msg->addr, msg->buf, msg->len);
	else
		ack = sim_i2c_write(board, &now, msg->addr, msg->buf, msg->len);
	lcdsim_leave(i2c->sim);

	/* The least that I2C allows for a start, a stop and a free bus */
	sleep_until(now + NSEC_PER_SEC / 2 * 3 / board->config.bus_hz);
	return -errnos[ack];
}

static int xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	for (int i = 0; i < count; i++) {
		int ret = send(to_i2c(adapter), &msgs[i]);

		if (ret)
			return ret;
	}
	return count;
}

/* How many bytes follow the command byte, which the chip takes as a value. */
static int smbus_payload(int size, const union i2c_smbus_data *data, u8 *buf)
{
	switch (size) {
	case I2C_SMBUS_BYTE:
		return 0;
	case I2C_SMBUS_BYTE_DATA:
		buf[0] = data->byte;
		return 1;
	case I2C_SMBUS_WORD_DATA:
		buf[0] = data->word;
		buf[1] = data->word >> 8;
		return 2;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		memcpy(buf, &data->block[1], data->block[0]);
		return data->block[0];
	default:
		return -EOPNOTSUPP;
	}
}

static int smbus_xfer(struct i2c_adapter *adapter, u16 address,
		      unsigned short flags, char read_write, u8 command,
		      int size, union i2c_smbus_data *data)
{
	struct lcdsim_i2c *i2c = to_i2c(adapter);
	u8 buf[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = buf };
	struct i2c_msg reply = { .addr = address, .flags = I2C_M_RD };
	int payload, ret;

	if (size == I2C_SMBUS_QUICK)
		return send(i2c, read_write == I2C_SMBUS_READ ? &reply : &msg);

	if (size != I2C_SMBUS_BYTE && !(i2c->functionality & SMBUS_DATA))
		return -EOPNOTSUPP;

	if (read_write == I2C_SMBUS_READ) {
		msg.len = 1;
		reply.len = 1;
		reply.buf = &data->byte;
		if (size == I2C_SMBUS_BYTE)
			return send(i2c, &reply);
		if (size != I2C_SMBUS_BYTE_DATA)
			return -EOPNOTSUPP;

		ret = send(i2c, &msg);
		if (ret)
			return ret;
		return send(i2c, &reply);
	}

	payload = smbus_payload(size, data, buf + 1);
	if (payload < 0)
		return payload;
	msg.len = 1 + payload;
	return send(i2c, &msg);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return to_i2c(adapter)->functionality;
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = xfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_xfer,
	.functionality = functionality,
};

static void describe_adapter(struct lcdsim_i2c *i2c, struct device *dev)
{
	struct i2c_adapter *adapter = &i2c->adapter;
	u32 max_write_len = 0, max_messages = 0;

	adapter->algo = &smbus_algorithm;
	if (device_property_present(dev, "smbus-bytes-only")) {
		i2c->functionality = SMBUS_BYTES;
	} else if (device_property_present(dev, "smbus-only")) {
		i2c->functionality = SMBUS_BYTES | SMBUS_DATA;
	} else {
		i2c->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		adapter->algo = &plain_algorithm;
	}

	device_property_read_u32(dev, "max-write-len", &max_write_len);
	device_property_read_u32(dev, "max-messages", &max_messages);
	i2c->quirks.max_write_len = max_write_len;
	i2c->quirks.max_num_msgs = max_messages;
	if (device_property_present(dev, "no-zero-len"))
		i2c->quirks.flags = I2C_AQ_NO_ZERO_LEN;
	if (max_write_len || max_messages || i2c->quirks.flags)
		adapter->quirks = &i2c->quirks;

	adapter->owner = THIS_MODULE;
	adapter->dev.parent = dev;
	if (dev->of_node)
		device_set_node(&adapter->dev, dev_fwnode(dev));
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
}

static void read_board(struct device *dev, struct sim_board_config *config)
{
	config->kind = lcdsim_read_name(dev, "board", board_names,
					ARRAY_SIZE(board_names));
	config->light = lcdsim_read_name(dev, "light", light_names,
					 ARRAY_SIZE(light_names));
	device_property_read_u32(dev, "address", &config->address);
	device_property_read_u32(dev, "light-address", &config->light_address);
	device_property_read_u32(dev, "other-address", &config->other_address);
	device_property_read_u32(dev, "clock-frequency", &config->bus_hz);
	device_property_read_u32(dev, "undeclared-hz", &config->bus_hz);
	device_property_read_u32(dev, "undeclared-write-len",
				 &config->write_limit);
	device_property_read_u32_array(dev, "pin-map", config->pin_map,
				       ARRAY_SIZE(config->pin_map));
	config->backlight_active_low =
		device_property_present(dev, "backlight-active-low");
	config->light_transistor =
		device_property_present(dev, "light-transistor");
	config->clone = device_property_present(dev, "clone");
}

static bool read_layout(struct device *dev, struct sim_board_config *config)
{
	const char *name;

	if (device_property_read_string(dev, "layout", &name))
		return true;

	for (int i = 0; i < ARRAY_SIZE(layouts); i++) {
		if (strcmp(name, layouts[i].name))
			continue;

		memcpy(config->pin_map, layouts[i].pin_map, sizeof(config->pin_map));
		config->backlight_active_low = layouts[i].backlight_active_low;
		return true;
	}
	return false;
}

static int lcdsim_i2c_probe(struct platform_device *pdev)
{
	struct sim_board_config config = { };
	struct device *dev = &pdev->dev;
	struct lcdsim_i2c *i2c;
	struct lcdsim *sim;
	bool has_rw, fits;
	int ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	read_board(dev, &config);
	if (!read_layout(dev, &config))
		return dev_err_probe(dev, -EINVAL, "no such layout\n");

	/* Adafruit's backpack ties R/W to ground. */
	has_rw = config.kind != SIM_BOARD_MCP23008 ||
		 device_property_present(dev, "has-rw");
	sim = lcdsim_create(dev, has_rw);
	if (IS_ERR(sim))
		return PTR_ERR(sim);

	fits = sim_board_init(&sim->board, &config, &sim->panel,
			      lcdsim_enter(sim));
	lcdsim_leave(sim);
	if (!fits)
		return dev_err_probe(dev, -EINVAL, "no such board can exist\n");

	i2c->sim = sim;
	describe_adapter(i2c, dev);
	ret = lcdsim_add_pwm(sim);
	if (ret)
		return ret;

	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcdsim_i2c_pm, lcdsim_suspend, lcdsim_resume);

static const struct of_device_id lcdsim_i2c_ids[] = {
	{ .compatible = "lcdsim-i2c" },
	{ }
};

struct platform_driver lcdsim_i2c_driver = {
	.probe = lcdsim_i2c_probe,
	.shutdown = lcdsim_shutdown,
	.driver = {
		.name = "lcdsim-i2c",
		.of_match_table = lcdsim_i2c_ids,
		.pm = pm_sleep_ptr(&lcdsim_i2c_pm),
	},
};
