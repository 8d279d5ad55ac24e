// SPDX-License-Identifier: GPL-2.0
/* What a panel on GPIO lines and one on an I2C board have in common. */
#include <linux/debugfs.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "device.h"

struct dentry *lcdsim_root;

static const char *const product_names[SIM_PRODUCTS] = {
	[SIM_NEWHAVEN_CW]	= "newhaven-cw",
	[SIM_NEWHAVEN_AW]	= "newhaven-aw",
	[SIM_WIDEHK]		= "widehk",
	[SIM_SUNLIKE]		= "sunlike",
};

/* The first name if @property is absent; an unknown one is out of range. */
u32 lcdsim_read_name(struct device *dev, const char *property,
		     const char *const *names, size_t count)
{
	const char *name = names[0];

	device_property_read_string(dev, property, &name);
	return match_string(names, count, name);
}

/* Naming two models gives one that does not exist. */
static u32 read_model(struct device *dev)
{
	u32 model = SIM_HD44780, named = 0;

	for (int kind = 0; kind < SIM_MODELS; kind++) {
		if (device_property_present(dev, sim_model_name(kind))) {
			model = kind;
			named++;
		}
	}
	return named > 1 ? SIM_MODELS : model;
}

static void read_config(struct device *dev, struct sim_config *config)
{
	u32 slots = SIM_SLOTS;

	config->model = read_model(dev);
	config->product = lcdsim_read_name(dev, "product", product_names,
					   ARRAY_SIZE(product_names));
	device_property_read_u32(dev, "pair-reading", &config->pair_reading);
	device_property_read_u32(dev, "columns", &config->columns);
	device_property_read_u32(dev, "rows", &config->rows);
	device_property_read_u32(dev, "fold", &config->fold);
	device_property_read_u32(dev, "oscillator-hz", &config->oscillator_hz);
	device_property_read_u32(dev, "power-up-ms", &config->power_up_ms);
	device_property_read_u32(dev, "posted-ns", &config->posted_ns);
	device_property_read_u32(dev, "seed", &config->seed);
	device_property_read_u32(dev, "pulled-up", &config->pulled_up);
	device_property_read_u32(dev, "pulled-down", &config->pulled_down);
	device_property_read_u32(dev, "open-wires", &config->wiring.open);
	device_property_read_u32(dev, "shorted-wires", &config->wiring.shorted);
	device_property_read_u32(dev, "grounded-wires", &config->wiring.grounded);
	device_property_read_u32(dev, "glyph-slots", &slots);
	config->missing_slots = SIM_SLOTS - slots;
	config->eight_bit = device_property_present(dev, "eight-bit");
	config->unwired_low = device_property_present(dev, "unwired-low");
	config->two_controllers = device_property_present(dev,
							  "two-controllers");
	config->split_row = device_property_present(dev, "split-row");
	config->rgb_light = device_property_present(dev, "rgb-light");
	config->supply_5v = device_property_present(dev, "supply-5v");
	config->no_line_jump = device_property_present(dev, "no-line-jump");
	config->clear_keeps_address =
		device_property_present(dev, "clear-keeps-address");
	config->stuck_busy = device_property_present(dev, "stuck-busy");
}

static void remove_files(void *dir)
{
	debugfs_remove_recursive(dir);
}

/* The runner fails on these lines, so no breach leaves with its panel. */
static void report_breaches(const struct lcdsim *sim)
{
	const u32 *breaches = sim->panel.stats.breaches;

	for (int i = 0; i < SIM_BREACH_KINDS; i++)
		if (breaches[i])
			dev_emerg(sim->dev, "BREACH: %s %u\n",
				  sim_breach_name(i), breaches[i]);
}

static void destroy(void *data)
{
	struct lcdsim *sim = data;

	report_breaches(sim);
	vfree(sim->frames);
}

/* No program is left to look at a farewell, so the log gets it. */
void lcdsim_shutdown(struct platform_device *pdev)
{
	struct lcdsim *sim = platform_get_drvdata(pdev);
	struct sim_glass *glass = kzalloc(sizeof(*glass), GFP_KERNEL);
	char text[2 * SIM_MAX_CELLS];
	int length = 0;

	report_breaches(sim);
	if (!glass)
		return;

	sim_advance(&sim->panel, lcdsim_enter(sim));
	sim_glass(&sim->panel, glass);
	lcdsim_leave(sim);

	for (int i = 0; i < glass->columns * glass->rows; i++) {
		text[length++] = glass->cell[i].code;
		if ((i + 1) % glass->columns == 0)
			text[length++] = '|';
	}
	dev_notice(sim->dev, "glass |%*pEhp backlight %d%s\n", length, text,
		   glass->backlight, sim_banked(&sim->board) ? " banked" : "");
	kfree(glass);
}

struct lcdsim *lcdsim_create(struct device *dev, bool has_rw)
{
	struct sim_config config = { .has_rw = has_rw };
	struct lcdsim *sim;
	struct dentry *dir;
	int ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return ERR_PTR(-ENOMEM);

	sim->dev = dev;
	raw_spin_lock_init(&sim->lock);
	dev_set_drvdata(dev, sim);

	read_config(dev, &config);
	if (!sim_init(&sim->panel, &config, ktime_get_ns()))
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "no such panel can exist\n"));

	ret = devm_add_action(dev, destroy, sim);
	if (ret)
		return ERR_PTR(ret);

	dir = debugfs_create_dir(dev_name(dev), lcdsim_root);
	debugfs_create_file("control", 0200, dir, sim, &lcdsim_control_fops);
	lcdsim_add_reports(sim, dir);
	ret = devm_add_action_or_reset(dev, remove_files, dir);
	return ret ? ERR_PTR(ret) : sim;
}

static int follow_system(struct device *dev, bool awake)
{
	struct lcdsim *sim = dev_get_drvdata(dev);
	u64 now = lcdsim_enter(sim);

	if (sim->cut_in_suspend)
		lcdsim_set_power(sim, now, awake);
	lcdsim_leave(sim);
	return 0;
}

int lcdsim_suspend(struct device *dev)
{
	return follow_system(dev, false);
}

int lcdsim_resume(struct device *dev)
{
	return follow_system(dev, true);
}
