package sinew.core.osgi;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Says why a bundle does not resolve, from its requirements and what the installed bundles offer. */
record UnmetRequirements(BundleContext context) {
    // A requirement has no attributes, only the filter that the specification derives from Import-Package.
    private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern LOWEST = Pattern.compile("(?<!!)\\(version>=([^)]+)\\)");

    /** What the bundle lacks, or else what one of its libraries does. Empty if nothing is missing. */
    Optional<String> of(Bundle bundle) {
        return lack(bundle)
                .map(reason -> "it " + reason)
                .or(() -> requirements(bundle)
                        .flatMap(requirement -> providers(requirement).stream())
                        .map(capability -> capability.getRevision().getBundle())
                        .filter(library -> library.getState() == Bundle.INSTALLED)
                        .flatMap(library -> lack(library).stream()
                                .map(reason -> "it uses " + FelixBundles.refer(library) + ", which " + reason))
                        .findFirst());
    }

    private Optional<String> lack(Bundle bundle) {
        return requirements(bundle)
                .filter(requirement -> providers(requirement).isEmpty())
                .findFirst()
                .map(requirement -> describe(directive(requirement, Namespace.REQUIREMENT_FILTER_DIRECTIVE, "")));
    }

    private static Stream<BundleRequirement> requirements(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        return (revision == null ? List.<BundleRequirement>of() : revision.getDeclaredRequirements(null))
                .stream()
                        .filter(one -> directive(one, "resolution", "mandatory").equals("mandatory"))
                        .filter(one -> directive(one, "effective", "resolve").equals("resolve"));
    }

    private static String directive(BundleRequirement requirement, String name, String otherwise) {
        return requirement.getDirectives().getOrDefault(name, otherwise);
    }

    private Collection<BundleCapability> providers(BundleRequirement requirement) {
        return context.getBundle(0).adapt(FrameworkWiring.class).findProviders(requirement);
    }

    private String describe(String filter) {
        Matcher wanted = PACKAGE.matcher(filter);
        if (!wanted.find()) return "has the requirement " + filter + ", which nothing installed meets";
        String name = wanted.group(1);
        Matcher lowest = LOWEST.matcher(filter);
        Version version = lowest.find() ? Version.parseVersion(lowest.group(1)) : Version.emptyVersion;
        String needed = "the package " + name + (version.equals(Version.emptyVersion) ? "" : " " + version);
        Optional<Version> offered = highestVersionOf(name);
        String instead =
                offered.map(found -> "version " + found + " is installed").orElse("no installed bundle offers it");
        boolean ours = name.matches("sinew\\.(api|testkit|numerics)(\\..+)?");
        if (ours && offered.filter(found -> found.compareTo(version) >= 0).isEmpty()) {
            return "needs a newer Sinew than " + context.getBundle().getVersion() + ", one with " + needed;
        }
        return "needs " + needed + ", but " + instead;
    }

    private Optional<Version> highestVersionOf(String name) {
        return Stream.of(context.getBundles())
                .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleRevision.class)))
                .flatMap(revision -> revision.getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream())
                .map(BundleCapability::getAttributes)
                .filter(export -> name.equals(export.get(PackageNamespace.PACKAGE_NAMESPACE)))
                .map(export -> (Version) export.get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE))
                .max(Comparator.naturalOrder());
    }
}
