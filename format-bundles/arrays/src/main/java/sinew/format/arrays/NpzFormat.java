package sinew.format.arrays;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.Texts;

/** NumPy's zips of named arrays, compressed or not. */
@Component
@SinewId("npz")
@Designate(ocd = NpzFormat.Config.class)
public final class NpzFormat implements Format {
    private static final String ARRAY = ".npy";

    @ObjectClassDefinition(description = "Named NumPy arrays, as numpy.savez writes them")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("npz");
    }

    @Override
    public boolean yieldsInFolders() {
        return true;
    }

    @Override
    public Match match(byte[] head) {
        return Texts.firstInZip(head).endsWith(ARRAY) ? Match.EXACT : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        ArrayBytes bytes = new ArrayBytes();
        return ArrayRecording.open(bytes, new ReadErrors("NumPy"), () -> list(source, bytes), source, options);
    }

    private static Catalog list(Source zip, ArrayBytes bytes) throws IOException {
        Catalog catalog = new Catalog();
        for (Map.Entry<String, Source> entry : zip.entries().entrySet()) {
            String name = entry.getKey();
            if (!name.endsWith(ARRAY)) continue;
            catalog.add(NpyFile.variable(name.substring(0, name.length() - ARRAY.length()), entry.getValue(), bytes));
        }
        return catalog;
    }
}
