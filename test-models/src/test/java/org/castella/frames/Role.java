package org.castella.frames;

import java.util.List;
import java.util.stream.Stream;

/** What a member is for, which sets the sections that it may have, lightest first. */
enum Role {
    BEAM("IPE", "120 140 160 180 200 220 240 270 300 330 360 400 450 500 550 600"),
    COLUMN("HEA", "100 120 140 160 180 200 220 240 260 280 300 320 340 360 400 450 500 550 600"),
    STRUT(
            "SHS",
            "40x40x3 50x50x3 60x60x3 70x70x3 80x80x3 80x80x4 90x90x4 100x100x4 100x100x5 120x120x5 140x140x5"
                    + " 150x150x6 160x160x6 180x180x8 200x200x8 250x250x10");

    private final String family;
    private final String sizes;

    Role(String family, String sizes) {
        this.family = family;
        this.sizes = sizes;
    }

    List<Profile> sections() {
        return Stream.of(sizes.split(" ", -1))
                .map(size -> Profile.of(family + " " + size))
                .toList();
    }

    Profile middling() {
        String[] all = sizes.split(" ", -1);
        return Profile.of(family + " " + all[all.length / 2]);
    }
}
