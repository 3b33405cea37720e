package sinew.api.format;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a file says of its EMG.
 *
 * @param channelNames one for each channel; an empty text where the file names none
 * @param rate only if the file states it; a rate is never guessed
 * @param unit empty if unknown
 * @param labelled true if the frames have labels
 * @param targetNames one for each continuous target that was asked for
 */
public record Header(
        List<String> channelNames, OptionalDouble rate, String unit, boolean labelled, List<String> targetNames) {
    public Header {
        channelNames = List.copyOf(channelNames);
        targetNames = List.copyOf(targetNames);
    }

    public int channels() {
        return channelNames.size();
    }
}
