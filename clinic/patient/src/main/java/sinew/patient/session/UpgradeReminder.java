package sinew.patient.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.patient.bundles.Upgrades;

/** Says, once for each, that a pinned plug-in which has come into use has a later version. */
final class UpgradeReminder implements SessionListener {
    private final String patient;
    private final Upgrades upgrades;
    private final Consumer<String> warnings;
    private final Set<String> told = new HashSet<>();

    UpgradeReminder(String patient, Upgrades upgrades, Consumer<String> warnings) {
        this.patient = patient;
        this.upgrades = upgrades;
        this.warnings = warnings;
    }

    @Override
    public synchronized void revised(Revision revision) {
        List<String> news = upgrades.of(revision.jars()).stream()
                .filter(one -> !told.contains(one))
                .toList();
        if (!told.addAll(news)) return;
        warnings.accept("this patient runs pinned plug-ins that have later versions (" + String.join(", ", news)
                + "); fixes in those need 'sinew patient upgrade " + patient + "', after this session");
    }
}
