package org.castella.mappers.workbook;

import org.castella.engine.base.note.Severity;
import org.castella.engine.result.Check;
import org.castella.engine.result.Excluded;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Results;
import org.castella.engine.result.Status;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.Tone;

/** How a verdict is written in a cell: always in words, and never like a pass unless it is one. */
final class VerdictCells {
    static final String NOT_CHECKED = "not checked";
    static final SheetCell EXCLUDED = SheetCell.of(Excluded.LABEL, Tone.ASIDE);
    /** Below this, two decimals would show a failure as 1.00. */
    private static final double JUST_OVER = 1.005;

    private VerdictCells() {}

    static SheetCell status(Status status) {
        return SheetCell.of(status.label(), tone(status));
    }

    static SheetCell status(Results results, MemberResult member) {
        return results.judged() ? status(member.status()) : SheetCell.of(NOT_CHECKED, Tone.ASIDE);
    }

    static Tone tone(Status status) {
        return switch (status) {
            case PASS -> Tone.GOOD;
            case INCOMPLETE -> Tone.CAUTION;
            case FAIL -> Tone.BAD;
        };
    }

    static SheetCell utilisation(Check check) {
        return utilisation(check.utilisation(), check.decides());
    }

    static SheetCell utilisation(double value, boolean decides) {
        Tone tone = !decides ? Tone.ASIDE : value > 1 ? Tone.BAD : Tone.PLAIN;
        return value > 1 && value < JUST_OVER ? new SheetCell.Figure(value, 2, tone) : SheetCell.of(value, tone);
    }

    static SheetCell severity(Severity severity) {
        return SheetCell.of(
                severity.label(),
                switch (severity) {
                    case INFO -> Tone.PLAIN;
                    case WARNING -> Tone.WARNING;
                    case INCOMPLETE -> Tone.CAUTION;
                    case FAILURE, ERROR -> Tone.BAD;
                });
    }

    /** Of two checks, returns the one that decides the verdict; if both or neither do, the higher. */
    static Check worse(Check first, Check second) {
        if (first.decides() != second.decides()) {
            return first.decides() ? first : second;
        }
        return second.utilisation() > first.utilisation() ? second : first;
    }
}
