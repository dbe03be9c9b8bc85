package org.castella.engine.model.section.catalogue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One spelling for the many of a name: capitals, no spaces, X between sizes, the family first. */
final class NameKey {
    private record Rewrite(Pattern from, String to) {
        Rewrite(String from, String to) {
            this(Pattern.compile(from), to);
        }
    }

    private static final String FOREIGN = "АБГКОПРСТУХ×*,∅⌀ΦФ";
    private static final String LATIN = "ABGKOPRSTUXXX.ØØØØ";

    /** Two numbers never run together: SHS 200x5_1 has no wall of 51 mm. */
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?<=\\d)[\\s\\u00a0_-]+(?=\\d)");

    private static final Pattern SPACING = Pattern.compile("[\\s\\u00a0_-]+");
    private static final Pattern IN_INCHES = Pattern.compile("(L|HSS[A-Z]{0,2}|TS|PIPE|B?PL|FL|FB|RB|ROD)[\\d.].*");
    private static final Pattern INCHES =
            Pattern.compile("(?<![\\d./])(?:(\\d{1,2})~)?(1?[13579])/(2|4|8|16)(?![\\d./])|\\d{0,4}\\.\\d{4}");
    private static final Pattern DECIMAL = Pattern.compile("\\d*\\.\\d+");

    private static final List<Rewrite> ORDER = List.of(
            new Rewrite("^(HE|HL|IPE)(\\d+)(AA|[ABCMOVR])$", "$1$3$2"),
            new Rewrite("^UK(B|C|PFC)", "U$1"),
            new Rewrite("^UPFC", "PFC"),
            new Rewrite("^([\\dX]+)U?K?((?<=UK?)(?:BP|B|C))([\\d.]*)$", "U$2$1X$3"),
            new Rewrite("^(\\d+)(W[BC]|PFC)([\\d.]+)$", "$2$1X$3"),
            new Rewrite("^([\\d.]+X[\\d.X]+)(?:UK)?([CRS]HS|PFC|EA|UA)$", "$2$1"),
            new Rewrite("^(?:TS|HSS(?:Q|RE|RO))(?=\\d)", "HSS"),
            new Rewrite("GOSTR?(\\d+)(?:~\\d+)?$", "GOST$1"),
            new Rewrite("^I(?=\\d\\d(?:B|SH|K)\\d)|^\\[(?=[\\d.]+A?[PU])|(?<=[\\dA][PU])GOST8240$|X$", ""));

    private NameKey() {}

    /** Numbers that only a space or a dash parted have a tilde between them. */
    static String of(String name) {
        char[] letters = name.toUpperCase(Locale.ROOT).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int foreign = FOREIGN.indexOf(letters[i]);
            letters[i] = foreign < 0 ? letters[i] : LATIN.charAt(foreign);
        }
        String key = new String(letters).replace("Ш", "SH").replace("½", "1/2 ");
        key = SPACING.matcher(BETWEEN_NUMBERS.matcher(key).replaceAll("~")).replaceAll("");
        if (IN_INCHES.matcher(key).matches()) {
            key = INCHES.matcher(key).replaceAll(NameKey::thousandths);
        }
        key = DECIMAL.matcher(key.replace('/', 'X'))
                .replaceAll(number ->
                        new BigDecimal(number.group()).stripTrailingZeros().toPlainString());
        for (Rewrite rewrite : ORDER) {
            key = rewrite.from().matcher(key).replaceFirst(rewrite.to());
        }
        return key;
    }

    /** The tables write 5/16 as .313. */
    private static String thousandths(MatchResult inches) {
        double value = inches.group(2) == null
                ? Double.parseDouble(inches.group())
                : (inches.group(1) == null ? 0 : Double.parseDouble(inches.group(1)))
                        + Double.parseDouble(inches.group(2)) / Double.parseDouble(inches.group(3));
        return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP).toPlainString();
    }
}
