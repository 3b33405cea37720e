package sinew.lsl;

/**
 * A stream as one outlet offers it.
 *
 * @param uid names this outlet alone
 * @param dataPort takes subscriptions, by TCP
 * @param servicePort answers queries and time probes, by UDP
 */
public record OutletInfo(
        StreamInfo info, String uid, String session, double createdAt, int dataPort, int servicePort) {}
