package sinew.core.electrodes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.core.calibration.Repetition;

/**
 * What to do about the electrodes that are faulty now, live and offline alike.
 *
 * @param faults by channel, counted from 0
 * @param tooFew why the hand must hold, if too few channels are left to refit on
 */
public record ElectrodeFaults(Map<Integer, Condition> faults, Optional<String> tooFew) {
    public static final ElectrodeFaults HEALTHY = new ElectrodeFaults(Map.of(), Optional.empty());

    public ElectrodeFaults {
        faults = Collections.unmodifiableMap(new TreeMap<>(faults));
    }

    /** More than half of the channels must work, not counting those that had no signal in calibration either. */
    public static ElectrodeFaults on(Map<Integer, Condition> faults, int channels, List<List<Repetition>> calibration) {
        if (2 * faults.size() < channels) return new ElectrodeFaults(faults, Optional.empty());
        List<Repetition> repetitions =
                calibration.stream().flatMap(List::stream).toList();
        int[] used = IntStream.range(0, channels)
                .filter(channel -> varies(channel, repetitions))
                .toArray();
        long healthy = Arrays.stream(used)
                .filter(channel -> !faults.containsKey(channel))
                .count();
        if (used.length == 0 || 2 * healthy > used.length) return new ElectrodeFaults(faults, Optional.empty());
        return new ElectrodeFaults(
                faults,
                Optional.of("too few healthy channels: " + healthy + " of " + used.length + "; check the electrodes"));
    }

    static boolean varies(int channel, List<Repetition> calibration) {
        return calibration.stream()
                .map(Repetition::frames)
                .anyMatch(frames -> Arrays.stream(frames).anyMatch(frame -> frame[channel] != frames[0][channel]));
    }

    /** The channels to refit without. While the hand holds anyway, they stay as they are. */
    public Set<Integer> silenced(Set<Integer> present) {
        return tooFew.isPresent() ? present : Set.copyOf(faults.keySet());
    }

    /** Such as {@code channel 3 is flat}, with each channel's number taken from its place in the device's frame. */
    public String describe(int[] places) {
        return faults.entrySet().stream()
                .map(fault -> "channel " + (places[fault.getKey()] + 1) + " is " + fault.getValue())
                .collect(Collectors.joining(", "));
    }
}
