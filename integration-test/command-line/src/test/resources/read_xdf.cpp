// Prints what libxdf finds in a file: the first stream of EMG, frame by frame, and every text with its time.
#include <cstdint>
#include <cstdio>
#include <xdf.h>

int main(int, char **arguments) {
    Xdf file;
    if (file.load_xdf(arguments[1]) != 0) return 1;
    for (const auto &stream : file.streams) {
        std::printf("stream %s %s %d %g %d\n", stream.info.name.c_str(), stream.info.type.c_str(),
                    stream.info.channel_count, stream.info.nominal_srate, stream.info.sample_count);
        if (stream.info.name != "EMG") continue;
        for (size_t i = 0; i < stream.time_series[0].size(); i++) {
            std::printf("frame");
            for (const auto &channel : stream.time_series) std::printf(" %.9g", channel[i]);
            std::printf("\n");
        }
    }
    for (const auto &event : file.eventMap) {
        std::printf("text %s %.3f %.200s\n", file.streams[event.second].info.name.c_str(), event.first.second,
                    event.first.first.c_str());
    }
}
