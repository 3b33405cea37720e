package sinew.dataset;

import java.util.Comparator;

/** Text in the order that people expect: {@code day2} before {@code day10}. Only equal texts compare as equal. */
public enum NaturalOrder implements Comparator<String> {
    INSTANCE;

    @Override
    public int compare(String left, String right) {
        int l = 0;
        int r = 0;
        while (l < left.length() && r < right.length()) {
            int leftEnd = endOfDigits(left, l);
            int rightEnd = endOfDigits(right, r);
            int order;
            if (leftEnd > l && rightEnd > r) {
                order = compareNumbers(left.substring(l, leftEnd), right.substring(r, rightEnd));
                l = leftEnd;
                r = rightEnd;
            } else {
                order = Character.compare(
                        Character.toLowerCase(left.charAt(l++)), Character.toLowerCase(right.charAt(r++)));
            }
            if (order != 0) return order;
        }
        int order = Integer.compare(left.length() - l, right.length() - r);
        return order != 0 ? order : left.compareTo(right);
    }

    /** Compares two runs of digits, of any length, by value. */
    static int compareNumbers(String left, String right) {
        String a = canonical(left);
        String b = canonical(right);
        return a.length() != b.length() ? Integer.compare(a.length(), b.length()) : a.compareTo(b);
    }

    /** A whole number without its leading zeros; any other text as it is. */
    static String canonical(String text) {
        if (!isNumber(text)) return text;
        int start = 0;
        while (start < text.length() - 1 && text.charAt(start) == '0') start++;
        return text.substring(start);
    }

    static boolean isNumber(String text) {
        return !text.isEmpty() && endOfDigits(text, 0) == text.length();
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') end++;
        return end;
    }
}
