package org.castella.engine.tasks.submodel;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;

/** Cuts a length out of a force diagram. */
final class DiagramSlice {
    private DiagramSlice() {}

    /**
     * The slice is measured from its own start. Where it reaches past an end of the diagram, the end piece is extended.
     */
    static ForceDiagram of(ForceDiagram diagram, double from, double to) {
        List<Piece> pieces = diagram.pieces();
        List<Piece> kept = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double start = i == 0 ? from : Math.max(from, piece.from());
            double end = i == pieces.size() - 1 ? to : Math.min(to, piece.to());
            if (end - start > ForceDiagram.SAME_POINT) {
                kept.add(Piece.of(
                        start - from, end - from, force -> piece.curve(force).from(start - piece.from())));
            }
        }
        return new ForceDiagram(kept);
    }
}
