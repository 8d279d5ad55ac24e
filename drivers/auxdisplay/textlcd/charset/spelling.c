// SPDX-License-Identifier: GPL-2.0
/*
 * Writing a character with other characters: in several cells, as … is "...",
 * or at worst as the nearest ASCII. internal.h has the tables' format.
 */
#include <linux/kernel.h>

#include "charset.h"
#include "internal.h"

#define SPELLING_WIDTH	(1 + TEXTLCD_MAX_SPELLING + 1)

/* A character, and its cells padded with underscores. */
static const textlcd_wchar spellings[] =
	L"ǄDŽ__ ǅDž__ ǆdž__ ǇLJ__ ǈLj__ ǉlj__ ǊNJ__ ǋNj__ ǌnj__ ǱDZ__\n"
	L"ǲDz__ ǳdz__ ‥..__ …..._ ‰o/oo ‴'''_ ‼!!__ ⁇??__ ⁈?!__ ⁉!?__\n"
	L"₨Rs__ ℃°C__ ℅c/o_ ℉°F__ №No__ ℗(P)_ ℠(SM) ™(TM) ⅐1/7_ ⅑1/9_\n"
	L"⅒1/10 ⅓1/3_ ⅔2/3_ ⅕1/5_ ⅖2/5_ ⅗3/5_ ⅘4/5_ ⅙1/6_ ⅚5/6_ ⅛1/8_\n"
	L"⅜3/8_ ⅝5/8_ ⅞7/8_ ⅡII__ ⅢIII_ ⅣIV__ ⅥVI__ ⅦVII_ ⅧVIII ⅨIX__\n"
	L"ⅪXI__ ⅫXII_ ⅱii__ ⅲiii_ ⅳiv__ ⅵvi__ ⅶvii_ ⅷviii ⅸix__ ⅺxi__\n"
	L"ⅻxii_ ≪<<__ ≫>>__ ⋯..._ ⸺--__ ⸻---_ ㍱hPa_ ㎎mg__ ㎏kg__\n"
	L"㎐Hz__ ㎑kHz_ ㎒MHz_ ㎓GHz_ ㎖ml__ ㎜mm__ ㎝cm__ ㎞km__\n"
	L"㎡m2__ ㎾kW__ ﬀff__ ﬁfi__ ﬂfl__ ﬃffi_ ﬄffl_ ﬅst__ ﬆst__\n";

/* The ROMs have the voicing marks as characters of their own. */
static const textlcd_wchar voiced_kana[] =
	L"ガカ゛__ ギキ゛__ グク゛__ ゲケ゛__ ゴコ゛__ ザサ゛__\n"
	L"ジシ゛__ ズス゛__ ゼセ゛__ ゾソ゛__ ダタ゛__ ヂチ゛__\n"
	L"ヅツ゛__ デテ゛__ ドト゛__ バハ゛__ パハ゜__ ビヒ゛__\n"
	L"ピヒ゜__ ブフ゛__ プフ゜__ ベヘ゛__ ペヘ゜__ ボホ゛__\n"
	L"ポホ゜__ ヴウ゛__ ヷワ゛__ ヸヰ゛__ ヹヱ゛__ ヺヲ゛__\n"
	L"ヾヽ゛__\n";

/* A character and the nearest ASCII. ASCII that a ROM may lack is listed too. */
static const textlcd_wchar substitutes[] =
	/* ASCII and Latin-1 */
	L"\\/ {( |I }) ~-\n"
	L"¡! ¢c £L ¤* ¥Y ¦| §S ¨\" ©C ªa «< ¬- ®R ¯- °o ±+ ²2\n"
	L"³3 ´' µu ¶P ·. ¸, ¹1 ºo »> ÀA ÁA ÂA ÃA ÄA ÅA ÆA ÇC ÈE ÉE ÊE\n"
	L"ËE ÌI ÍI ÎI ÏI ÐD ÑN ÒO ÓO ÔO ÕO ÖO ×x ØO ÙU ÚU ÛU ÜU ÝY ÞT\n"
	L"ßs àa áa âa ãa äa åa æa çc èe ée êe ëe ìi íi îi ïi ðd ñn òo\n"
	L"óo ôo õo öo ÷/ øo ùu úu ûu üu ýy þt ÿy\n"
	/* Latin Extended-A */
	L"ĀA āa ĂA ăa ĄA ąa ĆC ćc ĈC ĉc ĊC ċc ČC čc ĎD ďd đd ĒE ēe ĔE\n"
	L"ĕe ĖE ėe ĘE ęe ĚE ěe ĜG ĝg ĞG ğg ĠG ġg ĢG ģg ĤH ĥh ĦH ħh ĨI\n"
	L"ĩi ĪI īi ĬI ĭi ĮI įi İI ıi ĲI ĳi ĴJ ĵj ĶK ķk ĹL ĺl ĻL ļl ĽL\n"
	L"ľl ĿL ŀl ŁL łl ŃN ńn ŅN ņn ŇN ňn ŉn ŊN ŋn ŌO ōo ŎO ŏo ŐO őo\n"
	L"ŒO œo ŔR ŕr ŖR ŗr ŘR řr ŚS śs ŜS ŝs ŞS şs ŠS šs ŢT ţt ŤT ťt\n"
	L"ŦT ŧt ŨU ũu ŪU ūu ŬU ŭu ŮU ůu ŰU űu ŲU ųu ŴW ŵw ŶY ŷy ŸY ŹZ\n"
	L"źz ŻZ żz ŽZ žz ſs\n"
	/* Latin Extended-B */
	L"ƀb ƁB ƂB ƃb ƄZ ƅz ƆO ƇC ƈc ƊD ƋD ƌd ƍd ƎE ƏE ƐE ƑF ƒf ƓG ƔG\n"
	L"ƕh ƖI ƗI ƘK ƙk ƚl ƛl ƜM ƝN ƞn ƟO ƠO ơo ƢO ƣo ƤP ƥp ƦR ƧZ ƨz\n"
	L"ƩS ƪs ƫt ƬT ƭt ƮT ƯU ưu ƱU ƲV ƳY ƴy ƵZ ƶz ƷZ ƸZ ƹz ƺz ƻz ƼZ\n"
	L"ƽz ƾq ƿw ǁx ǂx ǄD ǅD ǆd ǇL ǈL ǉl ǊN ǋN ǌn ǍA ǎa ǏI ǐi ǑO ǒo\n"
	L"ǓU ǔu ǕU ǖu ǗU ǘu ǙU ǚu ǛU ǜu ǝe ǞA ǟa ǠA ǡa ǢA ǣa ǤG ǥg ǦG\n"
	L"ǧg ǨK ǩk ǪO ǫo ǬO ǭo ǮZ ǯz ǰj ǱD ǲD ǳd ǴG ǵg ǶH ǷW ǸN ǹn ǺA\n"
	L"ǻa ǼA ǽa ǾO ǿo ȀA ȁa ȂA ȃa ȄE ȅe ȆE ȇe ȈI ȉi ȊI ȋi ȌO ȍo ȎO\n"
	L"ȏo ȐR ȑr ȒR ȓr ȔU ȕu ȖU ȗu ȜY ȝy ȞH ȟh ȠN ȡd ȢO ȣo ȤZ ȥz ȦA\n"
	L"ȧa ȨE ȩe ȪO ȫo ȬO ȭo ȮO ȯo ȰO ȱo ȲY ȳy ȴl ȵn ȶt ȷj ȸd ȹq ȺA\n"
	L"ȻC ȼc ȽL ȾT ȿs ɀz ɁQ ɂq ɃB ɄU ɅV ɆE ɇe ɈJ ɉj ɊQ ɋq ɌR ɍr ɎY\n"
	L"ɏy\n"
	/* Phonetic letters and spacing accents */
	L"ɐa ɑa ɒa ɓb ɔo ɕc ɖd ɗd ɘe əe ɚe ɜe ɝe ɞe ɟj ɠg ɢg ɣg ɤy ɥh\n"
	L"ɦh ɧh ɨi ɩi ɪi ɫl ɬl ɭl ɮl ɯm ɰm ɱm ɲn ɳn ɴn ɵo ɶo ɷo ɸf ɹr\n"
	L"ɺr ɻr ɼr ɽr ɾr ɿr ʀr ʁr ʂs ʃs ʄj ʅs ʆs ʇt ʈt ʉu ʊu ʋv ʌv ʍw\n"
	L"ʎy ʏy ʐz ʑz ʒz ʓz ʔq ʕq ʖq ʗc ʘw ʙb ʚe ʛg ʜh ʝj ʞk ʟl ʠq ʡq\n"
	L"ʢq ʣd ʤd ʥd ʦt ʧt ʨt ʩf ʪl ʫl ʬw ʭn ʮh ʯh ˇ' ˘' ˙' ˛, ˝\" ˣx\n"
	/* Greek */
	L"ͰH ͱh ͲS ͳs ͶF ͷf ͺi ͻs ͼs ͽs ΉH ΏO ΐi ΓG ΔD ΘT ΛL ΞX ΠP ΣS\n"
	L"ΦF ΨP ΩO άa έe ήn ίi ΰu αa βb γg δd εe ζz ηn θt ιi λl μm ξx\n"
	L"πp ρr ςs σs τt υu φf χx ψp ωo ϊi ϋu ύu ώo ϏK ϒY ϓY ϔY ϖp ϗk\n"
	L"ϘQ ϙq ϚS ϛs ϜF ϝf ϞQ ϟq ϠS ϡs ϢS ϣs ϤF ϥf ϦK ϧk ϨH ϩh ϪG ϫg\n"
	L"ϬS ϭs ϮD ϯd ϰk ϱr ϷS ϸs ϺS ϻs ϼr ϽS ϾS ϿS\n"
	/* Cyrillic */
	L"ЂD ЃG ЄE ЉL ЊN ЋC ЌK ЍI ЎU ЏD БB ДD ЖZ ЗZ ИI ЙI ЛL УU ЦC ЧC\n"
	L"ШS ЩS ЪB ЫY ЬB ЭE ЮU ЯA бb вv гg дd жz зz иi йi кk лl мm нn\n"
	L"пp тt фf цc чc шs щs ъb ыy ьb эe юu яa ђd ѓg єe љl њn ћc ќk\n"
	L"ѝi ўu џd ѠO ѡo ѢE ѣe ѤE ѥe ѦU ѧu ѨU ѩu ѪU ѫu ѬU ѭu ѮX ѯx ѰP\n"
	L"ѱp ѲF ѳf ѴI ѵi ѶI ѷi ѸU ѹu ѺO ѻo ѼO ѽo ѾO ѿo ҀQ ҁq ҊI ҋi ҌB\n"
	L"ҍb ҎR ҏr ҐG ґg ҒG ғg ҔG ҕg ҖZ җz ҘZ ҙz ҚK қk ҜK ҝk ҞK ҟk ҠK\n"
	L"ҡk ҢN ңn ҤN ҥn ҦP ҧp ҨH ҩh ҪS ҫs ҬT ҭt үu ҰU ұu ҲH ҳh ҴT ҵt\n"
	L"ҶC ҷc ҸC ҹc ҺH ҼC ҽc ҾC ҿc ӁZ ӂz ӃK ӄk ӅL ӆl ӇN ӈn ӉN ӊn ӋC\n"
	L"ӌc ӍM ӎm ӘE әe ӚE ӛe ӜZ ӝz ӞZ ӟz ӠZ ӡz ӢI ӣi ӤI ӥi ӨO өo ӪO\n"
	L"ӫo ӬE ӭe ӮU ӯu ӰU ӲU ӳu ӴC ӵc ӶG ӷg ӸY ӹy ӺG ӻg ӼH ӽh ӾH ӿh\n"
	L"ԀD ԁd ԂD ԃd ԄZ ԅz ԆD ԇd ԈL ԉl ԊN ԋn ԌS ԍs ԎT ԏt ԐZ ԑz ԒL ԓl\n"
	L"ԔL ԕl ԖR ԗr ԘA ԙa ԞK ԟk ԠL ԡl ԢN ԣn ԤP ԥp ԦH ԧh ԨN ԩn ԪD ԫd\n"
	L"ԬD ԭd ԮL ԯl\n"
	/* Latin Extended Additional */
	L"ḀA ḁa ḂB ḃb ḄB ḅb ḆB ḇb ḈC ḉc ḊD ḋd ḌD ḍd ḎD ḏd ḐD ḑd ḒD ḓd\n"
	L"ḔE ḕe ḖE ḗe ḘE ḙe ḚE ḛe ḜE ḝe ḞF ḟf ḠG ḡg ḢH ḣh ḤH ḥh ḦH ḧh\n"
	L"ḨH ḩh ḪH ḫh ḬI ḭi ḮI ḯi ḰK ḱk ḲK ḳk ḴK ḵk ḶL ḷl ḸL ḹl ḺL ḻl\n"
	L"ḼL ḽl ḾM ḿm ṀM ṁm ṂM ṃm ṄN ṅn ṆN ṇn ṈN ṉn ṊN ṋn ṌO ṍo ṎO ṏo\n"
	L"ṐO ṑo ṒO ṓo ṔP ṕp ṖP ṗp ṘR ṙr ṚR ṛr ṜR ṝr ṞR ṟr ṠS ṡs ṢS ṣs\n"
	L"ṤS ṥs ṦS ṧs ṨS ṩs ṪT ṫt ṬT ṭt ṮT ṯt ṰT ṱt ṲU ṳu ṴU ṵu ṶU ṷu\n"
	L"ṸU ṹu ṺU ṻu ṼV ṽv ṾV ṿv ẀW ẁw ẂW ẃw ẄW ẅw ẆW ẇw ẈW ẉw ẊX ẋx\n"
	L"ẌX ẍx ẎY ẏy ẐZ ẑz ẒZ ẓz ẔZ ẕz ẖh ẗt ẘw ẙy ẚa ẛs ẜs ẝs ẟd ẠA\n"
	L"ạa ẢA ảa ẤA ấa ẦA ầa ẨA ẩa ẪA ẫa ẬA ậa ẮA ắa ẰA ằa ẲA ẳa ẴA\n"
	L"ẵa ẶA ặa ẸE ẹe ẺE ẻe ẼE ẽe ẾE ếe ỀE ềe ỂE ểe ỄE ễe ỆE ệe ỈI\n"
	L"ỉi ỊI ịi ỌO ọo ỎO ỏo ỐO ốo ỒO ồo ỔO ổo ỖO ỗo ỘO ộo ỚO ớo ỜO\n"
	L"ờo ỞO ởo ỠO ỡo ỢO ợo ỤU ụu ỦU ủu ỨU ứu ỪU ừu ỬU ửu ỮU ữu ỰU\n"
	L"ựu ỲY ỳy ỴY ỵy ỶY ỷy ỸY ỹy ỺL ỻl ỼV ỽv ỾY ỿy\n"
	/* Polytonic Greek */
	L"ἀa ἁa ἂa ἃa ἄa ἅa ἆa ἇa ἈA ἉA ἊA ἋA ἌA ἍA ἎA ἏA ἐe ἑe ἒe ἓe\n"
	L"ἔe ἕe ἘE ἙE ἚE ἛE ἜE ἝE ἠn ἡn ἢn ἣn ἤn ἥn ἦn ἧn ἨH ἩH ἪH ἫH\n"
	L"ἬH ἭH ἮH ἯH ἰi ἱi ἲi ἳi ἴi ἵi ἶi ἷi ἸI ἹI ἺI ἻI ἼI ἽI ἾI ἿI\n"
	L"ὀo ὁo ὂo ὃo ὄo ὅo ὈO ὉO ὊO ὋO ὌO ὍO ὐu ὑu ὒu ὓu ὔu ὕu ὖu ὗu\n"
	L"ὙY ὛY ὝY ὟY ὠo ὡo ὢo ὣo ὤo ὥo ὦo ὧo ὨO ὩO ὪO ὫO ὬO ὭO ὮO ὯO\n"
	L"ὰa ὲe ὴn ὶi ὸo ὺu ὼo ᾀa ᾁa ᾂa ᾃa ᾄa ᾅa ᾆa ᾇa ᾈA ᾉA ᾊA ᾋA ᾌA\n"
	L"ᾍA ᾎA ᾏA ᾐn ᾑn ᾒn ᾓn ᾔn ᾕn ᾖn ᾗn ᾘH ᾙH ᾚH ᾛH ᾜH ᾝH ᾞH ᾟH ᾠo\n"
	L"ᾡo ᾢo ᾣo ᾤo ᾥo ᾦo ᾧo ᾨO ᾩO ᾪO ᾫO ᾬO ᾭO ᾮO ᾯO ᾰa ᾱa ᾲa ᾳa ᾴa\n"
	L"ᾶa ᾷa ᾸA ᾹA ᾺA ᾼA ῂn ῃn ῄn ῆn ῇn ῈE ῊH ῌH ῐi ῑi ῒi ῖi ῗi ῘI\n"
	L"ῙI ῚI ῠu ῡu ῢu ῤr ῥr ῦu ῧu ῨY ῩY ῪY ῬP ῲo ῳo ῴo ῶo ῷo ῸO ῺO\n"
	L"ῼO\n"
	/* Punctuation and currencies */
	L"‖| †+ ‡+ •* ⁰0 ⁱi ⁴4 ⁵5 ⁶6 ⁷7 ⁸8 ⁹9 ⁺+ ⁻- ⁿn ₀0 ₁1 ₂2 ₃3 ₄4\n"
	L"₅5 ₆6 ₇7 ₈8 ₉9 ₊+ ₋- ₧P ₩W ₫d €E ₱P ₴G ₹R ₺L ₽P ₿B\n"
	/* Arrows and signs */
	L"←< ↑^ →> ↓v ↔- ↕| ↖< ↗> ↘> ↙< ↚< ↛> ↜< ↝> ↞< ↟^ ↠> ↡v ↢< ↣>\n"
	L"↤< ↥^ ↦> ↧v ↨| ↩< ↪> ↫< ↬> ↭- ↮- ↯v ↰< ↱> ↳> ↴> ↵< ↶< ↷> ↸<\n"
	L"↹- ↺< ↻> ↼< ↽< ↾^ ↿^ ⇀> ⇁> ⇂v ⇃v ⇄- ⇅| ⇆- ⇇< ⇈^ ⇉> ⇊v ⇋- ⇌-\n"
	L"⇍< ⇎- ⇏> ⇕| ⇖< ⇗> ⇘> ⇙< ⇚< ⇛> ⇜< ⇝> ⇞^ ⇟v ⇠< ⇡^ ⇢> ⇣v ⇤< ⇥>\n"
	L"⇦< ⇧^ ⇨> ⇩v ⇪^ ⇫^ ⇬^ ⇭^ ⇮^ ⇯^ ⇰> ⇱< ⇲> ⇳| ⇴> ⇵| ⇶> ⇷< ⇸> ⇹-\n"
	L"⇺< ⇻> ⇼- ⇽< ⇾> ⇿- √v ∞8 ∩n ≈= ≠# ≡= ≤< ≥> ⌂^ ⍾* ⏏^ ⏫^ ⏬v\n"
	L"⏭> ⏮< ⏸|\n"
	/* Box drawing */
	L"─- ━- │| ┃| ┄- ┅- ┆| ┇| ┈- ┉- ┊| ┋| ┌+ ┍+ ┎+ ┏+ ┐+ ┑+ ┒+ ┓+\n"
	L"└+ ┕+ ┖+ ┗+ ┘+ ┙+ ┚+ ┛+ ├+ ┝+ ┞+ ┟+ ┠+ ┡+ ┢+ ┣+ ┤+ ┥+ ┦+ ┧+\n"
	L"┨+ ┩+ ┪+ ┫+ ┬+ ┭+ ┮+ ┯+ ┰+ ┱+ ┲+ ┳+ ┴+ ┵+ ┶+ ┷+ ┸+ ┹+ ┺+ ┻+\n"
	L"┼+ ┽+ ┾+ ┿+ ╀+ ╁+ ╂+ ╃+ ╄+ ╅+ ╆+ ╇+ ╈+ ╉+ ╊+ ╋+ ╌- ╍- ╎| ╏|\n"
	L"═= ║| ╒+ ╓+ ╔+ ╕+ ╖+ ╗+ ╘+ ╙+ ╚+ ╛+ ╜+ ╝+ ╞+ ╟+ ╠+ ╡+ ╢+ ╣+\n"
	L"╤+ ╥+ ╦+ ╧+ ╨+ ╩+ ╪+ ╫+ ╬+ ╭+ ╮+ ╯+ ╰+ ╱/ ╲/ ╳X ╴- ╵| ╶- ╷|\n"
	L"╸- ╹| ╺- ╻| ╼- ╽| ╾- ╿|\n"
	/* Blocks and shapes */
	L"▀\" ▁_ ▂_ ▃= ▄= ▅# ▆# ▇# █# ▉# ▋# ▍| ▏| ▐| ░. ▒: ▓# ▔- ▕| ▖.\n"
	L"▗. ▘' ▙# ▚: ▛# ▜# ▝' ▞: ▟# ■# □# ▲^ △^ ▶> ▷> ▹> ▼v ▽v ◀< ◁<\n"
	L"◃< ○o ●* ◦o ★* ♡* ♥* ♪* ♫* ♭b ⚠! ✓v ✗x ❄* ❙| ❚| ❛' ❝\" ❞\"\n"
	/* Latin Extended-C */
	L"ⱠL ⱡl ⱢL ⱣP ⱤR ⱥa ⱦt ⱧH ⱨh ⱩK ⱪk ⱫZ ⱬz ⱭA ⱮM ⱯA ⱰA ⱱv ⱲW ⱳw\n"
	L"ⱴv ⱵH ⱶh ⱷf ⱸe ⱹr ⱺo ⱻe ⱼj ⱽV ⱾS ⱿZ\n"
	/* Japanese punctuation */
	L"、, 。. 「[ 」] 『[ 』] 【[ 】] ゛\" ゜o ー-\n"
	/* Segments of large digits */
	L"\xe000\" \xe001= \xe002. \xe003.\n";

unsigned int textlcd_spell(enum textlcd_rom rom, u32 ch,
			   u32 cells[TEXTLCD_MAX_SPELLING])
{
	const textlcd_wchar *entry;
	unsigned int n;

	cells[0] = ch;
	if (ch < 0x80)
		return 1;

	entry = textlcd_search(spellings, sizeof(spellings), SPELLING_WIDTH,
			       ch);
	if (!entry && textlcd_roms[rom].kana && textlcd_is_kana(ch))
		entry = textlcd_search(voiced_kana, sizeof(voiced_kana),
				       SPELLING_WIDTH, textlcd_lookalike(ch));
	if (!entry)
		return 1;

	for (n = 0; n < TEXTLCD_MAX_SPELLING && entry[1 + n] != '_'; n++)
		cells[n] = entry[1 + n];

	return n;
}

u8 textlcd_substitute(enum textlcd_rom rom, u32 ch)
{
	u32 like = textlcd_lookalike(ch);

	/* Try @ch before its look-alike: β has the picture of ß, but is b. */
	if (like >= 0x80)
		like = textlcd_map(substitutes, sizeof(substitutes), ch, 0) ?:
		       textlcd_map(substitutes, sizeof(substitutes), like, '?');
	if (textlcd_rom_code(rom, like) >= 0)
		return like;

	return textlcd_map(substitutes, sizeof(substitutes), like, '?');
}
