package sinew.patient.bundles;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import sinew.core.plugin.BundleRef;

/** What only OSGi knows of the installed bundles. */
record Framework(BundleContext context) {
    /** False for one that was installed but cannot resolve, which would keep its set from starting. */
    boolean works(BundleRef reference) {
        Bundle bundle = context.getBundle(reference.id());
        return bundle != null && bundle.adapt(BundleWiring.class) != null;
    }

    /** These bundles, with every one that they import from and every fragment of theirs. */
    Set<Long> withRequirements(Set<Long> roots) {
        Set<Long> reached = new HashSet<>();
        Deque<Long> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            long id = waiting.pop();
            Bundle bundle = context.getBundle(id);
            BundleWiring wiring = bundle == null ? null : bundle.adapt(BundleWiring.class);
            if (!reached.add(id) || wiring == null) continue;
            wiring.getRequiredWires(null)
                    .forEach(wire -> waiting.add(wire.getProvider().getBundle().getBundleId()));
            wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE)
                    .forEach(wire -> waiting.add(wire.getRequirer().getBundle().getBundleId()));
        }
        return reached;
    }

    /** Cuts the wires to bundles that have been removed. */
    void refresh() throws InterruptedException {
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        if (wiring.getRemovalPendingBundles().isEmpty()) return;
        CountDownLatch refreshed = new CountDownLatch(1);
        wiring.refreshBundles(null, event -> refreshed.countDown());
        refreshed.await();
    }
}
