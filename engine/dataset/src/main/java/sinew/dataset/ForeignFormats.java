package sinew.dataset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import sinew.dataset.files.NodeSource;

/** Formats that are known but not read, so that such a file is not called damaged. A plug-in for one comes first. */
final class ForeignFormats {
    private static final String NO_SIGNATURE = "(?!)";
    private static final String AS_TABLE = "export it from there as CSV or MATLAB";

    /** The endings and the first bytes are patterns. */
    private record Foreign(String endings, String start, String what, String advice) {}

    private static final List<Foreign> KNOWN = List.of(
            new Foreign("acq", NO_SIGNATURE, "a BIOPAC AcqKnowledge file", "save it from there as text, MATLAB or EDF"),
            new Foreign(
                    "hpf",
                    ".{16}datx",
                    "a Delsys EMGworks file",
                    "export it as CSV or MATLAB with the Delsys File Utility"),
            new Foreign("shpf|delsys", NO_SIGNATURE, "a Delsys Trigno Discover file", "export it from there as CSV"),
            new Foreign(
                    "adicht|adidat", NO_SIGNATURE, "a LabChart file", "export it from there as text, MATLAB or EDF"),
            new Foreign(
                    "smrx?|s2rx",
                    "..\\(C\\) CED",
                    "a CED Spike2 file",
                    "export it from there as MATLAB or spreadsheet text"),
            new Foreign("cfs", "CEDFILE", "a CED Signal file", "export it from there as MATLAB or text"),
            new Foreign(
                    "tdms",
                    "TDSm",
                    "a LabVIEW TDMS file",
                    "open it in Excel with NI's TDM add-in, and save it as .xlsx"),
            new Foreign(
                    "poly5|s00", "POLY SAMPLE", "a TMSi Poly5 file", "convert it to EDF with TMSi's Python interface"),
            new Foreign("otb4?", NO_SIGNATURE, "an OT BioLab or OTBioLab25 file", AS_TABLE),
            new Foreign("qtm", NO_SIGNATURE, "a Qualisys Track Manager file", "export it from there as C3D"),
            new Foreign("x[12]d", NO_SIGNATURE, "a Vicon Nexus file", "export the trial from there as C3D or CSV"),
            new Foreign("tdf", NO_SIGNATURE, "a BTS file", "export it from BTS's software as .emt or C3D"),
            new Foreign(
                    "rh[ds]",
                    "\2\47\221\306|\254\47\221\326",
                    "an Intan file",
                    "read it with Intan's MATLAB or Python script, and save the array"),
            new Foreign(
                    "ns[1-6]|nev",
                    "NEURAL(CD|SG|EV)|BRSMPGRP",
                    "a Blackrock or Ripple file",
                    "read it with the maker's MATLAB tools, and save the array"),
            new Foreign("abf", "ABF[ 2]", "an Axon file", "save it from Clampfit as text"),
            new Foreign("gdf", "GDF \\d", "a GDF file", "convert it to EDF with BioSig's save2gdf"),
            new Foreign(
                    "eeg|fdt|fif|cnt",
                    NO_SIGNATURE,
                    "a file of an EEG program",
                    "export it as EDF, for instance with MNE or EEGLAB"),
            new Foreign(
                    "xls",
                    "\320\317\21\340",
                    "an old Excel workbook, or one with a password",
                    "save it as .xlsx or CSV, without a password"),
            new Foreign(
                    "ods|numbers",
                    "PK.{28}mimetype",
                    "a LibreOffice or Numbers file",
                    "export it from there as .xlsx or CSV"),
            new Foreign(
                    "parquet|feather|arrow",
                    "PAR1|ARROW1",
                    "a Parquet or Arrow table",
                    "read it with pandas, and write it with to_csv"),
            new Foreign(
                    "pkl|pickle|joblib|pt|pth",
                    NO_SIGNATURE,
                    "a Python pickle",
                    "load it in Python, and save the array with numpy.save"),
            new Foreign("rds|rdata|rda", "RD[XA]\\d\n", "an R file", "load it in R, and write it with write.csv"),
            new Foreign(
                    "wav|flac",
                    "RIFF.{4}WAVE|fLaC",
                    "a sound file",
                    "read it with audioread or soundfile, and save the array as MATLAB or NumPy"),
            new Foreign(
                    "7z|rar|xz|bz2|zst",
                    "7z\274\257|Rar!|\3757zXZ|BZh\\d1AY",
                    "an archive, and neither zip nor gzip",
                    "unpack it first"));

    private ForeignFormats() {}

    /** What the file is, and how to get a file that Sinew reads. */
    static Optional<String> advice(NodeSource source) {
        String ending = NodeSource.extension(source.name());
        String head = new String(source.head(), ISO_8859_1);
        return KNOWN.stream()
                .filter(known -> Pattern.compile(known.start(), Pattern.DOTALL)
                        .matcher(head)
                        .lookingAt())
                .findFirst()
                .or(() -> KNOWN.stream()
                        .filter(known -> ending.matches(known.endings()))
                        .findFirst())
                .map(known -> "it is " + known.what() + ", which Sinew does not read; " + known.advice());
    }
}
