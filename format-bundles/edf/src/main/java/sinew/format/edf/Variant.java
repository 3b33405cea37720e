package sinew.format.edf;

/** How a sample is stored: as a little-endian integer of two or three bytes. */
enum Variant {
    EDF("0       ", 2),
    BDF("\377BIOSEMI", 3);

    final String signature;
    final int bytes;

    Variant(String signature, int bytes) {
        this.signature = signature;
        this.bytes = bytes;
    }

    int largest() {
        return (1 << (Byte.SIZE * bytes - 1)) - 1;
    }

    int get(byte[] record, int at) {
        int value = record[at + bytes - 1];
        for (int i = bytes - 2; i >= 0; i--) value = (value << Byte.SIZE) | Byte.toUnsignedInt(record[at + i]);
        return value;
    }

    void put(byte[] record, int at, int value) {
        for (int i = 0; i < bytes; i++) record[at + i] = (byte) (value >> (Byte.SIZE * i));
    }
}
