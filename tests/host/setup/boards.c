// SPDX-License-Identifier: GPL-2.0
/* Telling expanders and layouts apart. The simulator stands in for setup/i2c.c. */
#include <string.h>

#include "link.h"
#include "sim.h"
#include "test.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

static const struct {
	const char *parameter;
	struct sim_board_config config;
} backpacks[] = {
	{ NULL, { .pin_map = { 0, 1, 2, 3, 4, 5, 6, 7 } } },
	{ NULL, { .pin_map = { 0, 1, 2, 3, 4, 5, 6, 7 }, .light_transistor = true } },
	{ NULL, { .pin_map = { 0, 1, 2, 3, 4, 5, 6, 7 }, .backlight_active_low = true } },
	{ "mjkdz", { .pin_map = { 6, 5, 4, 7, 0, 1, 2, 3 }, .backlight_active_low = true } },
	{ "mjkdz", { .pin_map = { 6, 5, 4, 7, 0, 1, 2, 3 }, .light_transistor = true } },
	{ "lcdxio", { .pin_map = { 4, 5, 6, 7, 0, 1, 2, 3 }, .backlight_active_low = true } },
};

static struct sim_panel panel;
static struct sim_board board;
static struct link link;
static uint64_t now;

static void write_bytes(const uint8_t *bytes, size_t count)
{
	assert_int_equal(sim_i2c_write(&board, &now, board.config.address, bytes, count), SIM_ACK);
}

void i2c_send_byte(int fd, uint8_t byte)
{
	write_bytes(&byte, 1);
}

uint8_t i2c_receive_byte(int fd)
{
	uint8_t byte;

	assert_int_equal(sim_i2c_read(&board, &now, board.config.address, &byte, 1), SIM_ACK);
	return byte;
}

void i2c_write_register(int fd, uint8_t reg, uint8_t value)
{
	write_bytes((uint8_t[]){ reg, value }, 2);
}

uint8_t i2c_read_register(int fd, uint8_t reg)
{
	i2c_send_byte(fd, reg);
	return i2c_receive_byte(fd);
}

void wait_us(unsigned int us)
{
	now += us * US;
}

/* A slow 20x4 on a fast bus, which has had its power for a second */
static void plug(struct sim_config config, struct sim_board_config board_config)
{
	config.columns = 20;
	config.rows = 4;
	config.oscillator_hz = 190000;
	board_config.bus_hz = 400000;

	now = 0;
	link = (struct link){ };
	assert_true(sim_init(&panel, &config, now));
	assert_true(sim_board_init(&board, &board_config, &panel, now));
	now += 1000 * MS;
}

static void plug_backpack(size_t index, struct sim_wiring wiring)
{
	plug((struct sim_config){ .has_rw = true, .wiring = wiring }, backpacks[index].config);
}

static void shows_text(void)
{
	static const char wanted[] = "top                 below               ";
	struct sim_glass glass;

	controller_show(&link, "top", "below");
	sim_glass(&panel, &glass);
	assert_true(glass.display);
	for (size_t i = 0; i < 80; i++)
		assert_int_equal(glass.cell[i].code, i < strlen(wanted) ? wanted[i] : ' ');
}

static void finds_layout(size_t index)
{
	assert_true(pcf8574_detect(0));
	assert_int_equal(pcf8574_find_layout(&link), READ_BACK);
	if (backpacks[index].parameter)
		assert_string_equal(link.layout->parameter, backpacks[index].parameter);
	else
		assert_null(link.layout->parameter);
	shows_text();
}

TEST(the_light_is_guessed_from_its_transistor_or_the_layout)
{
	struct sim_glass glass;

	for (size_t i = 0; i < COUNT(backpacks); i++) {
		bool lcm1602 = !backpacks[i].parameter && backpacks[i].config.backlight_active_low;

		plug_backpack(i, (struct sim_wiring){ });
		finds_layout(i);
		sim_glass(&panel, &glass);
		assert_int_equal(glass.backlight, !lcm1602);
	}
}

/* No value moves E alone in every layout, so RS moves with it while it is sought. */
TEST(each_layout_is_found_without_a_fight)
{
	for (size_t i = 0; i < COUNT(backpacks); i++) {
		const uint32_t *breaches = panel.stats.breaches;

		plug_backpack(i, (struct sim_wiring){ });
		finds_layout(i);
		finds_layout(i);
		assert_int_equal(board.stats.longest, 1);
		assert_int_equal(sim_breaches(&panel.stats), !backpacks[i].parameter ? 0 :
				 breaches[SIM_BREACH_ADDRESS_SETUP] +
				 breaches[SIM_BREACH_ADDRESS_HOLD]);
	}
}

TEST(a_layout_is_found_after_any_garbage)
{
	uint32_t seed = 1;

	for (unsigned int round = 0; round < 600; round++) {
		plug_backpack(round % COUNT(backpacks), (struct sim_wiring){ });
		for (unsigned int i = 0; i < round; i++) {
			i2c_send_byte(0, sim_random(&seed));
			wait_us(5000);
		}
		finds_layout(round % COUNT(backpacks));
	}
}

TEST(a_panel_full_of_blocks_is_found)
{
	for (size_t i = 0; i < COUNT(backpacks); i++) {
		plug_backpack(i, (struct sim_wiring){ });
		memset(panel.controller[0].ddram, 0xff, sizeof(panel.controller[0].ddram));
		panel.controller[0].data_register = 0xff;
		finds_layout(i);
	}
}

TEST(a_panel_that_cannot_answer_gives_no_layout)
{
	static const struct sim_wiring faults[] = {
		{ .grounded = SIM_RW }, { .grounded = SIM_RW, .open = SIM_RW },
		{ .open = SIM_E }, { .open = 0xfff },
	};

	for (size_t i = 0; i < COUNT(backpacks); i++) {
		for (size_t j = 0; j < COUNT(faults); j++) {
			plug_backpack(i, faults[j]);
			assert_true(pcf8574_detect(0));
			assert_int_equal(pcf8574_find_layout(&link), READ_NOTHING);
		}
	}
}

TEST(no_bad_data_line_reads_back)
{
	for (size_t i = 0; i < COUNT(backpacks); i++) {
		for (uint32_t wire = 0x10; wire <= SIM_RS; wire <<= 1) {
			const struct sim_wiring faults[] = {
				{ .open = wire }, { .grounded = wire },
				{ .shorted = wire | (wire == 0x10 ? 0x80 : wire >> 1) },
			};

			for (size_t j = 0; j < COUNT(faults); j++) {
				plug_backpack(i, faults[j]);
				assert_int_not_equal(pcf8574_find_layout(&link), READ_BACK);
			}
		}
	}
}

TEST(an_oled_that_is_known_to_be_one_is_started_as_one)
{
	plug((struct sim_config){ .model = SIM_WS0010, .has_rw = true }, backpacks[0].config);
	link.oled = true;
	finds_layout(0);
	assert_int_equal(sim_breaches(&panel.stats), 0);
}

static void finds_mcp(enum product_kind wanted)
{
	enum product_kind kind;

	assert_false(pcf8574_detect(0));
	assert_true(mcp_detect(0, &kind));
	assert_int_equal(kind, wanted);
}

static void starts_mcp(enum product_kind kind)
{
	struct sim_glass glass;

	finds_mcp(kind);
	assert_true(mcp_start(&link, kind));
	shows_text();
	sim_glass(&panel, &glass);
	assert_true(glass.backlight);
	assert_int_equal(sim_breaches(&panel.stats), 0);
}

TEST(adafruits_backpack_is_found)
{
	plug((struct sim_config){ }, (struct sim_board_config){ .kind = SIM_BOARD_MCP23008 });
	starts_mcp(PRODUCT_MCP23008);

	/* As the driver leaves it */
	i2c_write_register(0, 0x05, 0x20);
	starts_mcp(PRODUCT_MCP23008);
}

TEST(the_plate_is_found_with_bank_set_or_clear)
{
	for (unsigned int clone = 0; clone < 2; clone++) {
		plug((struct sim_config){ .has_rw = true },
		     (struct sim_board_config){ .kind = SIM_BOARD_PLATE, .clone = clone });
		board.keys = SIM_KEYS;
		starts_mcp(PRODUCT_MCP23017);

		i2c_write_register(0, 0x0a, 0xa0);
		assert_true(sim_banked(&board));
		starts_mcp(PRODUCT_MCP23017);
	}
}

static void shuffle(uint32_t bits[SIM_PORT_BITS], uint32_t *seed)
{
	for (unsigned int i = 0; i < SIM_PORT_BITS; i++) {
		unsigned int j = sim_random(seed) % (i + 1);

		bits[i] = bits[j];
		bits[j] = i;
	}
}

TEST(no_mcp23008_is_made_to_fight)
{
	uint32_t seed = 1;

	for (unsigned int round = 0; round < 500; round++) {
		struct sim_board_config config = { .kind = SIM_BOARD_MCP23008 };
		struct sim_mcp before;

		shuffle(config.pin_map, &seed);
		plug((struct sim_config){ .has_rw = true }, config);

		/* Even taken for a PCF8574, it has no register changed. */
		before = board.mcp;
		assert_int_not_equal(pcf8574_find_layout(&link), READ_BACK);
		assert_memory_equal(board.mcp.reg, before.reg, sizeof(before.reg));

		finds_mcp(PRODUCT_MCP23008);
		assert_false(mcp_start(&link, PRODUCT_MCP23008));
		assert_int_equal(panel.stats.pulses, 0);
		assert_int_equal(sim_breaches(&panel.stats), 0);
	}
}

TEST(a_pcf8574_is_no_mcp)
{
	enum product_kind kind;

	plug_backpack(0, (struct sim_wiring){ });
	assert_false(mcp_detect(0, &kind));
}
