package sinew.core.osgi;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import sinew.core.plugin.Kind;

/** Why a started bundle's components do not work. Declarative Services only logs that, and the bundle starts anyway. */
record Components(BundleContext context, Bundle bundle) {
    Optional<String> problem() {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
        if (runtime == null || bundle.getState() != Bundle.ACTIVE) return Optional.empty();
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        String declared = bundle.getHeaders().get("Service-Component");
        if (declared != null && components.size() < declared.split(",", -1).length) {
            return Optional.of("a component's description is missing or damaged, among " + declared);
        }
        return components.stream()
                .flatMap(component -> problem(component, runtime.getComponentConfigurationDTOs(component))
                        .map(reason -> component.implementationClass + " " + reason)
                        .stream())
                .findFirst();
    }

    private Optional<String> problem(ComponentDescriptionDTO component, Collection<ComponentConfigurationDTO> states) {
        for (ComponentConfigurationDTO state : states) {
            if (state.failure != null) return Optional.of("threw " + rootCause(state.failure));
        }
        boolean hasId = component.properties.get("sinew.id") instanceof String;
        Optional<Kind> kind = Arrays.stream(Kind.values())
                .filter(any -> List.of(component.serviceInterfaces)
                        .contains(any.service().getName()))
                .findFirst();
        if (kind.isEmpty()) {
            return hasId ? Optional.of("has an id, but is not the service of any kind of plug-in") : Optional.empty();
        }
        if (!hasId) return Optional.of("has no @SinewId");
        if (states.isEmpty()) return Optional.of("is disabled, or waits for a configuration, which Sinew never gives");
        String missing = states.stream()
                .flatMap(state -> Arrays.stream(state.unsatisfiedReferences))
                .map(unsatisfied -> unsatisfied.name)
                .flatMap(name -> Arrays.stream(component.references).filter(wanted -> wanted.name.equals(name)))
                .map(wanted -> wanted.interfaceName)
                .collect(Collectors.joining(" and "));
        if (!missing.isEmpty()) return Optional.of("needs the service " + missing + ", which nothing offers");
        return classProblem(component.implementationClass, kind.get());
    }

    private Optional<String> classProblem(String name, Kind kind) {
        try {
            if (kind.service().isAssignableFrom(bundle.loadClass(name))) return Optional.empty();
            return Optional.of("does not implement Sinew's own "
                    + kind.service().getSimpleName() + "; import sinew.api, and do not copy it into the jar");
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.of("cannot be loaded: " + e);
        }
    }

    private static String rootCause(String stackTrace) {
        int cause = stackTrace.lastIndexOf("Caused by: ");
        String last = cause < 0 ? stackTrace : stackTrace.substring(cause + "Caused by: ".length());
        return last.lines().findFirst().orElse("");
    }
}
