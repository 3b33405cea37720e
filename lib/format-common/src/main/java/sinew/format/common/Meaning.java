package sinew.format.common;

import java.util.regex.Pattern;

/** What a column holds, as far as its name tells. */
public enum Meaning {
    EMG,
    /** A muscle, an envelope or a numbered channel. */
    CHANNEL,
    TIME,
    INDEX,
    /** A label, or something else that describes the row. */
    NOTE,
    /** Another sensor, a pin or a status word. */
    OTHER,
    /** Such as ECG. EMG is often recorded through inputs that are so named. */
    BIOSIGNAL,
    /** A name that tells nothing. */
    UNKNOWN,
    /** No name, or one that a program made up. */
    UNNAMED;

    private static final int LONGEST = 200;
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern MADE_UP = Pattern.compile("(?:(?:var|v|col|column|field|unnamed) ?)?\\d*");
    private static final Pattern TIMES = Pattern.compile(
            "(?:.* )?(?:time ?stamps?|times?|datetime|date|elapsed|zeit|temps|tiempo|tempo)(?: .*|\\d+|[mun]?s|sec)?"
                    + "|ts?|[tx] [muµn]?s(?: \\d+)?|(?:milli|micro)?sec(?:ond)?s?|ms|millis|micros"
                    + "|(?:unix|epoch|clock|ticks?|uptime)(?: .*)?");
    private static final Pattern INDICES = Pattern.compile("(?:sample|frame|sub ?frame|row|packet|package|scan)s?"
            + "(?: ?(?:index|idx|number|num|no|nr|id|count|counter))?|index|idx|counter|n|no|nr|id|unnamed 0"
            + "|(?:.* )?(?:n ?seq|seq|sequence|counter)(?: ?(?:number|num|no|nr|id))?");
    private static final Pattern NOTES =
            Pattern.compile("(?:subject|participant|session|trial|day)(?: ?(?:id|no|number))?");
    private static final Pattern MUSCLES = anyWord("muscle\\p{L}*|myoware|electrode|env|envelope|rms|rect|rectified"
            + "|(?:flexor|extensor|[ab]bductor|adductor|pronator|supinator|bicep|tricep|brachi|delt|trap|pect|latiss"
            + "|palmar|carpi|digitor|pollic|indicis|inteross|thenar|tibial|gastro|soleus|vastus|rectus|glut|masset"
            + "|semitend|peron|erector|obliq)\\p{L}*|fc[ru]|ec[ru][bl]?|fd[spi]|edc?|apb|adm|fpl|epl");
    private static final Pattern NUMBERED = Pattern.compile("(?:ch|chan|channel|kanal|canal) ?\\d+(?: raw)?");
    private static final Pattern SENSORS =
            anyWord("(?:gonio|inclino|dynamo|potentio|therm|batt|euler|trig(?!no))\\p{L}*"
                    + "|angles|angular|load ?cell|fsr|strain|pressure|temp|temperature|position|velocity|moment|encoder|xyz"
                    + "|vbat|rssi|digital|di|dio|gpio|button|btn|(?:foot)?switch|sync|ttl|stim|cue|crc|checksum|flags?|valid"
                    + "|state|markers|events|activity|(?:performed|original|requested) path|kraft|winkel");
    private static final Pattern BIOSIGNALS = anyWord("e[ck]g|eeg|eog|eda|gsr|ppg|bvp|spo2|resp|respiration|pzt|aux");

    private static Pattern anyWord(String words) {
        return Pattern.compile("(?:^| )(?:" + words + ")\\d*(?: |$)");
    }

    public static Meaning of(String name, String unit) {
        if (name.isEmpty() && unit.isEmpty()) return UNNAMED;
        if (name.length() > LONGEST) return Names.isEmg(name) ? EMG : UNKNOWN;
        String plain = Names.words(name);
        String words = Names.words(HUMP.matcher(name).replaceAll(" "));
        if (Units.voltage(unit).isEmpty()) {
            if (Clock.perSecond(unit).isPresent() || matches(TIMES, plain, words)) return TIME;
            if (name.equals("#") || matches(INDICES, plain, words)) return INDEX;
            if (Names.LABELS.contains(plain) || Names.REPETITIONS.contains(plain) || matches(NOTES, plain, words)) {
                return NOTE;
            }
        }
        if (MADE_UP.matcher(plain).matches()) return UNNAMED;
        if (Names.isOtherSensor(plain) || Names.isOtherSensor(words)) return OTHER;
        if (Names.isEmg(name)) return EMG;
        if (MUSCLES.matcher(words).find() || NUMBERED.matcher(words).matches()) return CHANNEL;
        if (SENSORS.matcher(words).find()) return OTHER;
        return BIOSIGNALS.matcher(words).find() ? BIOSIGNAL : UNKNOWN;
    }

    private static boolean matches(Pattern pattern, String one, String other) {
        return pattern.matcher(one).matches() || pattern.matcher(other).matches();
    }

    /** Whether the name leaves open what the column holds. */
    public boolean isOpen() {
        return this == UNKNOWN || this == UNNAMED;
    }
}
