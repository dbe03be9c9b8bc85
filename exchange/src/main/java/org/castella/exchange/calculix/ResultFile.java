package org.castella.exchange.calculix;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text form of a {@code .frd} file, while CalculiX is still writing it. */
final class ResultFile {
    /** Numbers may have no space between them, and some Windows builds print three digits of exponent. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d\\.\\d+E[+-]\\d+?(?=[- ]|$|\\d\\.)");

    private final Path path;
    private long position;

    ResultFile(Path path) {
        this.path = path;
    }

    /** The blocks that have been completed since the last call. A value that is not a number is left out. */
    List<ResultBlock> newBlocks() throws IOException {
        if (!Files.exists(path)) {
            return List.of();
        }
        String text;
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(file.length() - position, Integer.MAX_VALUE / 2)];
            file.seek(position);
            file.readFully(bytes);
            text = new String(bytes, StandardCharsets.ISO_8859_1);
        }
        int end = text.lastIndexOf("\n -3");
        if (end < 0) {
            return List.of();
        }
        position += end + 4;
        return parse(text.substring(0, end + 4));
    }

    private static List<ResultBlock> parse(String text) throws IOException {
        List<ResultBlock> blocks = new ArrayList<>();
        String name = "";
        double time = Double.NaN;
        Map<Integer, List<Double>> values = new HashMap<>();
        for (String line : text.lines().toList()) {
            try {
                if (line.startsWith("  100C")) {
                    time = Double.parseDouble(line.substring(12, 24).strip());
                } else if (line.startsWith(" -4")) {
                    name = line.substring(5, 13).strip();
                } else if (line.startsWith(" -1") && !name.isEmpty()) {
                    List<Double> numbers = new ArrayList<>(6);
                    for (Matcher matcher = NUMBER.matcher(line.substring(13)); matcher.find(); ) {
                        numbers.add(Double.parseDouble(matcher.group()));
                    }
                    values.put(Integer.parseInt(line.substring(3, 13).strip()), numbers);
                } else if (line.startsWith(" -3") && !name.isEmpty()) {
                    blocks.add(new ResultBlock(name, time, values));
                    values = new HashMap<>();
                    name = "";
                }
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw new IOException("this line of the result file cannot be read: " + line.strip(), e);
            }
        }
        return blocks;
    }
}
