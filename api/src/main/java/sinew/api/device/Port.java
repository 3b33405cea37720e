package sinew.api.device;

/**
 * A place where a device may be attached.
 *
 * @param name what goes into the {@code port} setting
 * @param likely true if what is known of the port matches this kind of device
 */
public record Port(String name, String description, boolean likely) {}
