package org.castella.engine.rules.check;

import java.util.List;
import org.castella.engine.base.settings.Setting;

/** A group of checks. It sees every member that has a length and forces, and ignores those that it does not cover. */
public interface Rule {
    /** Called from several threads at once, for different members. */
    void check(Subject subject, Findings findings);

    /** The settings that it reads. */
    default List<Setting> settings() {
        return List.of();
    }
}
