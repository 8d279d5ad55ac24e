// SPDX-License-Identifier: GPL-2.0
/*
 * Characters that share a picture, such as Latin A and Cyrillic А. The ROMs'
 * tables and the font list each picture once, under one of its characters.
 * internal.h has the tables' format.
 */
#include "charset.h"
#include "internal.h"

/*
 * A character, and the one that its picture is listed under. Characters that
 * Unicode normalisation would replace are written as numbers.
 */
static const textlcd_wchar lookalikes[] =
	/* Latin */
	L"µμ ĐÐ ĸк ƉÐ ǀ| ǃ! ȘŞ șş ȚŢ țţ ɛε ɡg ʹ' ʺ\" ʻ' ʼ' ˆ^ ˉ¯ ˚° ˜~\n"
	/* Greek */
	L"\x0374' \x037e; ͿJ ΄´ ΆÁ \x0387· ΈÉ ΊÍ ΌÓ ΎÝ ΑA ΒB ΕE ΖZ ΗH ΙI ΚK\n"
	L"ΜM ΝN ΟO ΡP ΤT ΥY ΧX ΪÏ ΫŸ βß κк νv οo όó ϐß ϑθ ϕφ ϲc ϳj ϴΘ ϵε ϹC\n"
	/* Cyrillic */
	L"ЀÈ ЁË ЅS ІI ЇÏ ЈJ АA ВB ГΓ ЕE КK МM НH ОO ПΠ РP СC ТT ФΦ ХX аa еe\n"
	L"оo рp сc уy хx ѐè ёë ѕs іi їï јj ћħ ҮY һh ӀI ӏl ӐĂ ӑă ӒÄ ӓä ӔÆ ӕæ\n"
	L"ӖĔ ӗĕ ӦÖ ӧö ӱÿ ԚQ ԛq ԜW ԝw\n"
	/* Capital sharp s, and Greek with oxia for tonos */
	L"ẞß \x1f71ά \x1f73έ \x1f75ή \x1f77ί \x1f79ó \x1f7bύ \x1f7dώ \x1fbbÁ\n"
	L"\x1fbeι \x1fc9É \x1fcbΉ \x1fd3ΐ \x1fdbÍ \x1fe3ΰ \x1febÝ \x1ff9Ó\n"
	L"\x1ffbΏ\n"
	/* Punctuation and symbols */
	L"‐- ‑- ‒- –- —- ―- ‘' ’' ‚' ‛' “\" ”\" „\" ‟\" ․. ‧· ′' ″\" ‹< ›>\n"
	L"‾¯ ⁃- ⁄/ ₤£ ℓl \x2126Ω \x212aK \x212bÅ ⅠI ⅤV ⅩX ⅬL ⅭC ⅮD ⅯM ⅰi ⅴv\n"
	L"ⅹx ⅼl ⅽc ⅾd ⅿm ↲↵ ↺↻ ⇐← ⇑↑ ⇒→ ⇓↓ ⇔↔ ∅Ø ∆Δ ∏Π ∑Σ −- ∕/ ∖\\ ∗* ∙·\n"
	L"∣| ∶: ∼~ ⋅· ⌚⌛ ⍀\\ ⏎↵ ⏩» ⏪« ⏯▶ ⏰⍾ ⏱⌛ ⏲⌛ ⏳⌛ ⏴◀ ⏵▶ ⏶▲ ⏷▼\n"
	L"⏹■ ⏺● ▊▉ ▌▋ ▎▏ ▮■ ▴▲ ▸▶ ►▶ ▾▼ ◂◀ ◄◀ ◌○ ◐◖ ◑◗ ◫⏸ ◯○ ◻□ ◼■ ◽□ ◾■\n"
	L"☃❄ ☆★ ☇⚡ ☈⚡ ☐□ ☑✓ ☒✗ ☔☂ ☰≡ ☻☺ ☼☀ ♩♪ ♬♫ ♯# ♻↻ ⚪○ ⚫● ⛄❄ ⛅☁\n"
	L"⛆☂ ⛈⚡ ✅✓ ✔✓ ✕× ✖× ✘✗ ✨★ ❅❄ ❆❄ ❌✗ ❎✗ ❓? ❔? ❕! ❗! ❣♥ ❤♥ ➔→\n"
	L"➜→ ➡→ ⟨< ⟩> ⟲↻ ⟳↻ ⟵← ⟶→ ⟷↔ ⨯× ⩽≤ ⩾≥ ⬅← ⬆↑ ⬇↓ ⬛■ ⬜□ ⬤● ⭐★ ⮕→\n"
	L"〈< 〉> 〜~ ・· ﹣- ･· ￠¢ ￡£ ￢¬ ￣¯ ￤¦ ￥¥ ￩← ￫→\n";

/* Each word is a character, and then the emoji that use its picture. */
static const textlcd_wchar emoji[] =
	/* Weather and the moon, whose lit part has the dots */
	L"☀🌞🌣🌤🔅🔆💡 ☁🌥 ☂🌦🌧🌂 ❄🌨🥶🧊 ⚡🌩 ≡🌫🌁 ☴🌬💨🍃\n"
	L"🌪🌀 💧💦🌢 🌅🌄 🌇🌆 ★🌌🌟🌠 ○🌑🌚 ☽🌒🌙🌛 ◗🌓 ●🌕🌝\n"
	L"◖🌗 ☾🌘🌜\n"
	/* Players */
	L"♪🎵🎜🎝 ♫🎶🎼📻 🎤🎙 💿💽📀 ↻🔁🔃🔄 🔇🔕 🔊🔈🔉📢🕨🕩🕪\n"
	/* States */
	L"⍾🔔 ⌛🕰 📶📡🛜 ✉📧📨📩📬 🔒🔐 ⚠🚨 ■🛑 ▲🔺🔼 ▼🔻🔽\n"
	L"●🔴🔵🟠🟡🟢 ♥💙💚💛💜🖤🤍🤎🧡 ☺😊🙂 ☹🙁\n";

/* Take a character off *@text. In 16 bits, an emoji is a surrogate pair. */
static u32 next_character(const textlcd_wchar **text)
{
	u32 ch = *(*text)++;

	if (ch >= 0xd800 && ch <= 0xdbff)
		ch = 0x10000 + ((ch & 0x3ff) << 10 | (*(*text)++ & 0x3ff));

	return ch;
}

static u32 emoji_lookalike(u32 ch)
{
	const textlcd_wchar *text = emoji;
	u32 first, other;

	while ((first = next_character(&text)))
		while ((other = next_character(&text)) > ' ')
			if (other == ch)
				return first;

	return ch;
}

u32 textlcd_lookalike(u32 ch)
{
	switch (ch) {
	case 0x0000 ... 0x007f:
		return ch;
	case 0x00a0:			/* spaces */
	case 0x1680:
	case 0x2000 ... 0x200a:
	case 0x2028 ... 0x2029:
	case 0x202f:
	case 0x205f:
	case 0x2800:
	case 0x3000:
		return ' ';
	case 0x3041 ... 0x3096:		/* hiragana, as katakana */
	case 0x309d ... 0x309e:
		return ch - 0x3041 + 0x30a1;
	case 0xff01 ... 0xff5e:		/* full-width ASCII */
		return ch - 0xff01 + '!';
	case 0x1f550 ... 0x1f567:	/* clock faces, as ⌛ */
		return 0x231b;
	case 0x1f300 ... 0x1f54f:
	case 0x1f568 ... 0x1faff:
		return emoji_lookalike(ch);
	default:
		return textlcd_map(lookalikes, sizeof(lookalikes), ch, ch);
	}
}

/* Within a Russian word, a reader takes the picture of Latin A for А. */
u32 textlcd_as_seen(u32 ch)
{
	return textlcd_script(ch) ? ch : textlcd_lookalike(ch);
}
