package sinew.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a plug-in has learnt, as named numbers and text that outlive its classes. Immutable by agreement: nobody changes
 * an array after handing it over.
 *
 * @param version the plug-in's own number for this arrangement of names, from 1
 * @param tables rows of numbers, which may differ in length
 */
public record PlainData(int version, Map<String, double[][]> tables, Map<String, String> texts) {
    public PlainData {
        tables = Collections.unmodifiableMap(new TreeMap<>(tables));
        texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    }

    /** Empty data to add to: {@code PlainData.ofVersion(1).with("weights", weights)}. */
    public static PlainData ofVersion(int version) {
        return new PlainData(version, Map.of(), Map.of());
    }

    public PlainData with(String name, double[][] table) {
        Map<String, double[][]> more = new TreeMap<>(tables);
        more.put(name, table);
        return new PlainData(version, more, texts);
    }

    public PlainData with(String name, double[] row) {
        return with(name, new double[][] {row});
    }

    public PlainData with(String name, double number) {
        return with(name, new double[] {number});
    }

    public PlainData with(String name, String text) {
        Map<String, String> more = new TreeMap<>(texts);
        more.put(name, text);
        return new PlainData(version, tables, more);
    }

    /** Returns this data, or refuses it if a newer plug-in wrote it. */
    public PlainData requireVersionAtMost(int newest) {
        if (version > newest) {
            throw new BadInputException("the saved data has version " + version + ", and this plug-in reads up to "
                    + newest + ": install a newer one");
        }
        return this;
    }

    public double[][] table(String name) {
        double[][] table = tables.get(name);
        if (table == null) throw lacks(name);
        return table;
    }

    public double[] row(String name) {
        double[][] table = table(name);
        if (table.length != 1) throw lacks(name);
        return table[0];
    }

    public double number(String name) {
        double[] row = row(name);
        if (row.length != 1) throw lacks(name);
        return row[0];
    }

    public String text(String name) {
        String text = texts.get(name);
        if (text == null) throw lacks(name);
        return text;
    }

    private static BadInputException lacks(String name) {
        return new BadInputException("the saved data is damaged: it has no usable '" + name + "'");
    }
}
