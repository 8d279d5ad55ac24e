// SPDX-License-Identifier: GPL-2.0
/* The files in debugfs that "lcdctl test memory" uses. */
#include "harness.h"

#define MEMORY	"/sys/kernel/debug/textlcd/lcd/memory"
#define RAW	"/sys/kernel/debug/textlcd/lcd/raw"

GUEST_TEST("read-back: memory gives what the panel holds, and repairs it",
	   "{read_4bit,pack_usual_100k,pack_mjkdz_400k,adapter_smbus_bytes}/lcd*")
{
	start(node);
	put("AB");
	settle();

	/* The address ends where the driver expects it, so it suspects nothing. */
	control("instruction 0x01");
	sleep_ms(10);
	control("instruction 0x82");
	sleep_ms(10);
	same_text(read_file(MEMORY), format("41 20\n42 20\n%s", repeat("20 20\n", 78)),
		  "the memory");
	glass_becomes("AB", 1000);

	write_file(RAW, "slip\n");
	same_text(read_file(MEMORY), format("41 41\n42 42\n%s", repeat("20 20\n", 78)),
		  "the memory");
	fill(0);
}

GUEST_TEST("read-back: other displays are sent nothing",
	   "{wire_rw,board_mcp_400k,board_aip_400k}/lcd*")
{
	start(node);
	control("clear");
	EXPECT(!exists(MEMORY));
	EQUAL(try_write(RAW, "slip", 4), EOPNOTSUPP);
	EQUAL(counters()->pulses + look()->bus.messages, 0);
}

GUEST_TEST("read-back: repairs go on after a slip in the middle of one",
	   "pack_usual_100k/lcd*")
{
	start(node);
	for (int ms = 0; ms < 80; ms += 10) {
		note("%d ms after it was due", ms);
		set("refresh_ms", "200");
		sleep_ms(200 + ms);
		write_file(RAW, "slip\n");
		settle();
		control("instruction 0x08");
		put("\f!");
		glass_becomes("!", 1000);
	}
}
