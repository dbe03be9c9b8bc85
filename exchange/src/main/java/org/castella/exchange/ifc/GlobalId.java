package org.castella.exchange.ifc;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** The 22-character identity of an IFC object. */
public final class GlobalId {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private GlobalId() {}

    /** Derives an identity from a seed, so that a file that is written twice has the same bytes. */
    public static String of(String seed) {
        UUID uuid = UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8));
        BigInteger bits = new BigInteger(
                1,
                ByteBuffer.allocate(16)
                        .putLong(uuid.getMostSignificantBits())
                        .putLong(uuid.getLeastSignificantBits())
                        .array());
        StringBuilder id = new StringBuilder();
        for (int shift = 126; shift >= 0; shift -= 6) {
            id.append(DIGITS.charAt(bits.shiftRight(shift).intValue() & 63));
        }
        return id.toString();
    }
}
