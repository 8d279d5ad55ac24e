// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl doctor: follow each panel from its description to the glass, and stop
 * at the first thing that is missing.
 */
#include <errno.h>
#include <glob.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "doctor.h"
#include "../lcdctl.h"

static const struct bus {
	const char *name, *driver;
} buses[] = {
	{ "platform", "textlcd" }, { "i2c", "textlcd-i2c" },
};

/* The host's udev and groups are out of reach here. */
static void check_container(const struct display *d)
{
	struct statvfs folder;
	struct stat st;

	if (!statvfs(d->sysfs, &folder) && folder.f_flag & ST_RDONLY)
		explain("/sys is read-only here, as in a container, so no attribute can be set\n"
			"  Text, glyphs and the light's switch work through %s. Set\n"
			"  the rest on the host.\n",
			d->node);
	if (!access(d->node, R_OK | W_OK))
		return;

	if (errno == EACCES && !stat(d->node, &st) && st.st_gid && st.st_mode & 0020)
		explain("you have no permission to write to %s\n"
			"  Start the container with \"--group-add %u\".\n",
			d->node, st.st_gid);
	else
		explain("you have no permission to write to %s\n"
			"  Start the container with \"--device %s\", and as root.\n",
			d->node, d->node);
}

static void check_permission(const struct display *d)
{
	struct buffer attribute = { };
	const struct group *group;
	const char *path = d->node;
	struct stat st;

	append(&attribute, "%s/glyph0", d->sysfs);
	if (!access(path, R_OK | W_OK))
		path = attribute.bytes;
	if (!access(path, R_OK | W_OK))
		return;

	explain("you have no permission to write to %s%s\n",
		path == d->node ? "" : "the attributes of ", d->node);
	group = !stat(path, &st) && st.st_gid && st.st_mode & 0020 ?
		getgrgid(st.st_gid) : NULL;
	if (group)
		printf("  Run \"sudo adduser $USER %s\", and log in again.\n",
		       group->gr_name);
	else
		puts("  The udev rule 60-textlcd.rules has not given it to the group gpio.\n"
		     "  Install textlcd, make sure that the group exists, and run\n"
		     "  \"sudo udevadm trigger\". Until then, use sudo.");
}

/* Glyphs outlive the script that has defined them. */
static void note_glyphs(const struct display *d)
{
	struct glyph glyph;

	if (!d->glyph_slots)
		return;
	for (unsigned int slot = 0; slot < d->glyph_slots; slot++)
		if (!display_glyph(d, slot, &glyph))
			return;

	puts("note: every glyph slot is taken, so letters and symbols that the ROM lacks lose\n"
	     "  their accents, or show as \"?\". \"lcdctl clear --all\" frees the slots.");
}

static void check_display(const struct display *d)
{
	struct buffer charset;

	display_get(d, "charset", &charset);
	printf("found: %s, %ux%u, charset %s\n", d->node, d->columns, d->rows,
	       charset.bytes);

	note_users(d);
	if (in_container())
		check_container(d);
	else
		check_permission(d);
	check_panel(d);
	if (display_is(d, "display", "0"))
		explain("%s is switched off\n  Run \"echo 1 > %s/display\".\n",
			d->node, d->sysfs);
	if (display_is(d, "backlight", "0"))
		printf("note: its backlight is off; \"echo 1 > %s/backlight\" lights it\n",
		       d->sysfs);
	note_glyphs(d);
}

static void check_node(const char *device)
{
	struct buffer pattern = { };
	struct display d = { };
	glob_t nodes;

	append(&pattern, "%s/misc/*", device);
	if (glob(pattern.bytes, 0, NULL, &nodes))
		explain("%s is still starting\n  Try again.\n", last_part(device));
	else if (display_find(&d, last_part(nodes.gl_pathv[0])))
		check_display(&d);
	else
		explain("the driver has a display, but %s is not its node\n"
			"  If that is a file left by an early \"echo\", remove it and reboot. In a\n"
			"  container, pass the device in.\n", d.node);
	globfree(&nodes);
}

/* Returns false, and says nothing, if this kernel has no such module. */
static bool report_not_loaded(const char *module)
{
	struct buffer index = { }, file = { };

	append(&index, "/lib/modules/%s/modules.dep", kernel_release());
	append(&file, "/%s.ko", module);
	if (!file_mentions(index.bytes, file.bytes))
		return false;

	explain("the module %s is installed, but not loaded\n"
		"  Run \"sudo modprobe %s\", which says why if it cannot be.\n",
		module, module);
	return true;
}

static void report_no_module(const char *module)
{
	if (!report_not_loaded(module))
		explain("the module %s is missing for Linux %s\n"
			"  Install this kernel's headers, and run \"sudo dkms autoinstall\", or\n"
			"  \"sudo make install\" in textlcd's source. Then reboot.\n",
			module, kernel_release());
}

static void report_no_pwm(const char *panel, const char *pwm)
{
	if (file_exists("/sys/bus/platform/drivers", "pwm-gpio"))
		explain("the panel %s waits for the PWM %s, which pwm-gpio has not taken\n"
			"  Its pin is in use, or does not exist; see \"dmesg | grep pwm-gpio\".\n",
			last_part(panel), last_part(pwm));
	else if (!report_not_loaded("pwm-gpio"))
		explain("the panel %s needs the module pwm-gpio, which Linux %s lacks\n"
			"  Install a kernel that has it (CONFIG_PWM_GPIO, from Linux 6.11). Or take\n"
			"  %s, and reboot.\n",
			last_part(panel), kernel_release(),
			pi_config() ? "backlight_pwm and contrast_pwm out of config.txt" :
				      "pwms out of the panel's node");
}

static void report_stock_driver(const char *driver, const char *panel)
{
	explain("the stock driver %s has the panel %s\n"
		"  Put \"blacklist %s\" in /etc/modprobe.d/textlcd.conf, and reboot.\n",
		driver, last_part(panel), driver);
	if (pi_config())
		puts("  If config.txt has the overlay hd44780-lcd or hd44780-i2c-lcd, it is\n"
		     "  better to change that to textlcd or textlcd-i2c.");
}

static void check_device(const struct bus *bus, const char *device)
{
	struct buffer driver, pwm, ours = { };

	link_name(device, "driver", &driver);
	append(&ours, "/sys/bus/%s/drivers/%s", bus->name, bus->driver);

	if (!strcmp(driver.bytes, bus->driver))
		check_node(device);
	else if (driver.len)
		report_stock_driver(driver.bytes, device);
	else if (in_container())
		explain("the panel %s has no driver; /sys is read-only, as in a container\n"
			ASK_HOST, last_part(device));
	else if (access(ours.bytes, F_OK))
		report_no_module(bus->driver);
	else if (waits_for_pwm_gpio(device, &pwm))
		report_no_pwm(device, pwm.bytes);
	else if (is_named_panel(device))
		report_named_panel(device);
	else
		explain("%s is loaded, but has not taken the panel %s\n"
			"  \"dmesg | grep textlcd\" names the property or the pin at fault. If it says\n"
			"  nothing, the chip that has the pins, or the PWM, has no driver yet.\n",
			bus->driver, last_part(device));
}

/* Returns how many panels are on the bus. */
static unsigned int check_bus(const struct bus *bus)
{
	struct buffer pattern = { };
	unsigned int panels = 0;
	glob_t devices = { };

	append(&pattern, "/sys/bus/%s/devices/*", bus->name);
	glob(pattern.bytes, 0, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *device = devices.gl_pathv[i];

		if (!names_panel(device, "uevent") && !is_named_panel(device))
			continue;
		check_device(bus, device);
		panels++;
	}
	globfree(&devices);

	return panels;
}

void run_doctor(const struct request *request)
{
	unsigned int panels = 0;
	struct display d = { };

	if (request->device && display_find(&d, request->device)) {
		check_display(&d);
	} else {
		if (request->device)
			explain("%s is not a textlcd display\n"
				"  Each display needs %s of its own.\n", d.node,
				pi_config() ? "a dtoverlay line" : "a node or a new_device line");
		for (size_t i = 0; i < ARRAY_SIZE(buses); i++)
			panels += check_bus(&buses[i]);
		if (!panels)
			report_no_panel();
	}

	if (problems) {
		puts("\nUntil a panel has been started, it shows a row of solid blocks.\n"
		     "That means that its power and contrast are right.");
		exit(EXIT_FAILURE);
	}

	printf("\nNo problem was found, but Linux cannot see the glass. If that shows\n"
	       "  nothing:               turn up the contrast; check the power and V0. A 5 V\n"
	       "                         panel that is fed 3.3 V lights, but shows nothing.\n"
	       "  blocks on every row:   turn the contrast down.\n"
	       "  a row of solid blocks: power and contrast are right, but the panel has not\n"
	       "                         been started. Check E, RS and the data lines, and\n"
	       "                         that R/W is low. On I2C, \"sudo lcdctl setup\" finds\n"
	       "                         the layout or the product.\n"
	       "  the wrong text:        run \"lcdctl test\".\n"
	       "For more, see %s/troubleshooting.rst\n", MANUAL_DIR);
}
