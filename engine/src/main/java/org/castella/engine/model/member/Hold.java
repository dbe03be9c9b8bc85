package org.castella.engine.model.member;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Numbers;

/**
 * The directions in which the rest of the structure holds a member at one of its nodes.
 *
 * @param inPlane whether the node cannot move in the web's plane
 * @param twist its stiffness against twisting, in Nmm/rad; infinite at a fork
 * @param source the node, and the support or the bars that hold it, in words
 */
public record Hold(double x, boolean inPlane, Level sideways, double twist, String source) {
    /** Where on the section it is held out of the web's plane. */
    public enum Level {
        NONE,
        TOP,
        CENTRE,
        BOTTOM;

        Level turnedOver() {
            return this == TOP ? BOTTOM : this == BOTTOM ? TOP : this;
        }
    }

    public boolean isHeldSideways() {
        return sideways != Level.NONE;
    }

    /** Whether it prevents both sideways movement and twist. */
    public boolean isFork() {
        return isHeldSideways() && Double.isInfinite(twist);
    }

    /** Whether buckling in every mode ends here. */
    public boolean isFull() {
        return inPlane && isFork();
    }

    public boolean holdsFlange(boolean top) {
        return isFork() || sideways == (top ? Level.TOP : Level.BOTTOM);
    }

    public Hold at(double newX, boolean turnedOver) {
        return new Hold(newX, inPlane, turnedOver ? sideways.turnedOver() : sideways, twist, source);
    }

    /** The directions that it holds, as in "in the web's plane and sideways at the top flange". */
    public String directions() {
        List<String> words = new ArrayList<>();
        if (inPlane) {
            words.add("in the web's plane");
        }
        if (isFork()) {
            words.add("sideways and against twist");
        } else {
            if (isHeldSideways()) {
                words.add(
                        sideways == Level.CENTRE
                                ? "sideways at its axis"
                                : "sideways at the " + (sideways == Level.TOP ? "top" : "bottom") + " flange");
            }
            if (twist > 0) {
                words.add("against twist with " + Numbers.text(twist / 1e6) + " kNm/rad");
            }
        }
        return String.join(", ", words);
    }
}
